/** Prior agreements, by which one administration allows more than the Annexes do, for its own territory alone. */
@NullMarked
package org.esimdesk.registers.agreements;

import org.jspecify.annotations.NullMarked;
