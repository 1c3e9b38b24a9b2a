/** The audit trail, and the pages on which parties take and check the log's proofs. */
@NullMarked
package org.esimdesk.audit;

import org.jspecify.annotations.NullMarked;
