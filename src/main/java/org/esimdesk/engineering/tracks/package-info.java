/** Position logs, read from the files that people have into one track for each terminal. */
@NullMarked
package org.esimdesk.engineering.tracks;

import org.jspecify.annotations.NullMarked;
