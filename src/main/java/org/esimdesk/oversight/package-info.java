/** Looking over the whole: the audit trail, backups and statistics. */
@NullMarked
package org.esimdesk.oversight;

import org.jspecify.annotations.NullMarked;
