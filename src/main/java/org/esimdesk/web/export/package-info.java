/** Every list as a CSV file or a workbook. */
@NullMarked
package org.esimdesk.web.export;

import org.jspecify.annotations.NullMarked;
