/** An ESIM type's filing with the Bureau: drafted, submitted, examined, found and published (resolves 1.1.4, 1.1.5, 7 and 8). */
@NullMarked
package org.esimdesk.registers.filings;

import org.jspecify.annotations.NullMarked;
