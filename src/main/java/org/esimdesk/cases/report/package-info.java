/** What an interference report says, in the items of Appendix 10, and what follows from that alone. Plain Java. */
@NullMarked
package org.esimdesk.cases.report;

import org.jspecify.annotations.NullMarked;
