/** Where terminals are and may be: official lines, clearance to transmit, position logs, and tracing a source. */
@NullMarked
package org.esimdesk.monitoring;

import org.jspecify.annotations.NullMarked;
