/** Work on a whole store: auditing it, backing it up and restoring it. */
@NullMarked
package org.esimdesk.oversight.backup;

import org.jspecify.annotations.NullMarked;
