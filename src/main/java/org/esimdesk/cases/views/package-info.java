/** A case as it is read: its projections, its summary in a list, and the whole of it as one party sees it. */
@NullMarked
package org.esimdesk.cases.views;

import org.jspecify.annotations.NullMarked;
