/** Frequencies, bands, coordinates and the other small values of radio and geography. */
@NullMarked
package org.esimdesk.shared.values;

import org.jspecify.annotations.NullMarked;
