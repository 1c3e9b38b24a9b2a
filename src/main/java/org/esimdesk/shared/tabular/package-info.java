/** Reading tabular files as people save them, and writing files that spreadsheets open. Plain Java. */
@NullMarked
package org.esimdesk.shared.tabular;

import org.jspecify.annotations.NullMarked;
