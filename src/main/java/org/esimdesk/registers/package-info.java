/** The registers of networks, terminals, authorizations and the rest. This package holds what they share: whose entry it is, and entries that one party records for another. */
@NullMarked
package org.esimdesk.registers;

import org.jspecify.annotations.NullMarked;
