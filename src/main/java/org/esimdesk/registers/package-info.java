/** What the registers share: whose entry it is, and entries that one party records for another. */
@NullMarked
package org.esimdesk.registers;

import org.jspecify.annotations.NullMarked;
