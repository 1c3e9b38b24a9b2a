/** The fictional installation behind {@code serve --demo}. */
@NullMarked
package org.esimdesk.app.demo;

import org.jspecify.annotations.NullMarked;
