/** Positions against resolves 3 and Annexes 2 and 3, and tracks against a report. It finds suspects; people decide. */
@NullMarked
package org.esimdesk.engineering.screening;

import org.jspecify.annotations.NullMarked;
