/** Reporting interference, amending the report, and naming its source (resolves 4). */
@NullMarked
package org.esimdesk.cases.reporting;

import org.jspecify.annotations.NullMarked;
