/** The register of terminals, and the orders that switch their transmitters off and on (resolves 5.2). */
@NullMarked
package org.esimdesk.registers.terminals;

import org.jspecify.annotations.NullMarked;
