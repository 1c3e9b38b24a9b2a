/** Frequencies and the Resolution's two bands, in plain Java. */
@NullMarked
package org.esimdesk.radio;

import org.jspecify.annotations.NullMarked;
