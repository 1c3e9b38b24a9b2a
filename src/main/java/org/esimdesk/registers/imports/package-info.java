/** Spreadsheets: every list as CSV or xlsx, and imports into the registers. */
@NullMarked
package org.esimdesk.registers.imports;

import org.jspecify.annotations.NullMarked;
