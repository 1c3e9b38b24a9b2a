/** Position logs that are tables: which column means what, and how its cells are read. */
@NullMarked
package org.esimdesk.engineering.tracks.tables;

import org.jspecify.annotations.NullMarked;
