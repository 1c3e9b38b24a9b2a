/** Work on a whole store: auditing it, backing it up and restoring it. */
@NullMarked
package org.esimdesk.upkeep;

import org.jspecify.annotations.NullMarked;
