/** Position logs in the portal: uploaded, read and screened in the background, and seen by their owner alone. */
@NullMarked
package org.esimdesk.monitoring.positionlogs;

import org.jspecify.annotations.NullMarked;
