/** Puts phrases and values into a reader's language. */
@NullMarked
package org.esimdesk.words;

import org.jspecify.annotations.NullMarked;
