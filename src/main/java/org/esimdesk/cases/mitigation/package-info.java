/** Mitigation (resolves 4.2): measures, and the orders to a terminal's NCMC that they give (resolves 5.2). */
@NullMarked
package org.esimdesk.cases.mitigation;

import org.jspecify.annotations.NullMarked;
