/** Verifying that the interference has ended, closing a case, and reopening it (resolves 4.2). */
@NullMarked
package org.esimdesk.cases.closure;

import org.jspecify.annotations.NullMarked;
