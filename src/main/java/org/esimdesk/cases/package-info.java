/** The interference case (resolves 4), from report to closure. */
@NullMarked
package org.esimdesk.cases;

import org.jspecify.annotations.NullMarked;
