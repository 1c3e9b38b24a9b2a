/** The interference case (resolves 4), from its report through cooperation and mitigation to closure. */
@NullMarked
package org.esimdesk.cases;

import org.jspecify.annotations.NullMarked;
