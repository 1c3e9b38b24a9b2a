/** Who is in a case: adding and releasing parties, bringing in the Bureau, and reviewing what was recorded in a party's name. */
@NullMarked
package org.esimdesk.cases.participation;

import org.jspecify.annotations.NullMarked;
