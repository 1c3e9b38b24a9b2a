/** What a party keeps to speed up its work on cases: reusable answers and saved filters. */
@NullMarked
package org.esimdesk.cases.shortcuts;

import org.jspecify.annotations.NullMarked;
