/** Puts phrases and values into a reader's language. */
@NullMarked
package org.esimdesk.shared.i18n;

import org.jspecify.annotations.NullMarked;
