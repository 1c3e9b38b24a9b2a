/** The fictional installation behind {@code serve --demo}. */
@NullMarked
package org.esimdesk.demo;

import org.jspecify.annotations.NullMarked;
