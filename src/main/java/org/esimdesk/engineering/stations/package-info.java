/** An earth station in motion as a radio engineer describes it: its antenna and its emissions. */
@NullMarked
package org.esimdesk.engineering.stations;

import org.jspecify.annotations.NullMarked;
