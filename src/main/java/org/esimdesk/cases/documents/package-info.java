/** A case on paper: the Appendix 10 report, the summary, and the signed dossier. */
@NullMarked
package org.esimdesk.cases.documents;

import org.jspecify.annotations.NullMarked;
