/** The map in the portal: administrations' official lines, and the outlines that pages draw. */
@NullMarked
package org.esimdesk.monitoring.boundaries;

import org.jspecify.annotations.NullMarked;
