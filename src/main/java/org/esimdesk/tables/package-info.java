/** Writing tables as files that spreadsheets open. Plain Java. */
@NullMarked
package org.esimdesk.tables;

import org.jspecify.annotations.NullMarked;
