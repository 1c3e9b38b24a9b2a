/** Turns the rows of a log into tracks, in order of time and without repeats or impossible positions. */
@NullMarked
package org.esimdesk.engineering.tracks.cleaning;

import org.jspecify.annotations.NullMarked;
