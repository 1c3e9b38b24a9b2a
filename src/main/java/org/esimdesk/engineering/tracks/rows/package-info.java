/** What the readers of all formats share: they parse times and places, and collect the rows in the order of the file. */
@NullMarked
package org.esimdesk.engineering.tracks.rows;

import org.jspecify.annotations.NullMarked;
