/** Cooperation (resolves 4.1): acknowledging, naming a contact, asking for information and giving it. */
@NullMarked
package org.esimdesk.cases.cooperation;

import org.jspecify.annotations.NullMarked;
