/** The positions of one terminal in order of time, and how they are held in memory and in files. */
@NullMarked
package org.esimdesk.engineering.tracks;

import org.jspecify.annotations.NullMarked;
