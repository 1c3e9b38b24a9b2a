/** Prior agreements, by which one administration allows more than the Annexes do, for its own territory alone. */
@NullMarked
package org.esimdesk.agreements;

import org.jspecify.annotations.NullMarked;
