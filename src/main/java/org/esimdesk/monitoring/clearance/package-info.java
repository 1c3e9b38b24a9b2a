/** Where a terminal may transmit, by the registers as one party may use them. */
@NullMarked
package org.esimdesk.monitoring.clearance;

import org.jspecify.annotations.NullMarked;
