/** Finds in the registers who must answer for a source, and where each party is reached. */
@NullMarked
package org.esimdesk.cases.routing;

import org.jspecify.annotations.NullMarked;
