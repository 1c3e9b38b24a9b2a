/** A party's dashboard, the Director's report, and the difficulties that the Bureau records for it. */
@NullMarked
package org.esimdesk.oversight.statistics;

import org.jspecify.annotations.NullMarked;
