/** Frequencies and the Resolution's two bands, in plain Java. */
@NullMarked
package org.esimdesk.shared.values;

import org.jspecify.annotations.NullMarked;
