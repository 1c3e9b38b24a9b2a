/** The calculations in the portal: the calculator page, and the results and plots that filings show too. */
@NullMarked
package org.esimdesk.registers.calculator;

import org.jspecify.annotations.NullMarked;
