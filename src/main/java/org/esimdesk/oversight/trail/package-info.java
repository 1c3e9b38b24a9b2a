/** The audit trail, and the pages on which parties take and check the log's proofs. */
@NullMarked
package org.esimdesk.oversight.trail;

import org.jspecify.annotations.NullMarked;
