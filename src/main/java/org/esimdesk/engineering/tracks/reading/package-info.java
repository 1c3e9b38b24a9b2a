/** Reads a position log from its bytes to its tracks, and checks that the result makes sense. */
@NullMarked
package org.esimdesk.engineering.tracks.reading;

import org.jspecify.annotations.NullMarked;
