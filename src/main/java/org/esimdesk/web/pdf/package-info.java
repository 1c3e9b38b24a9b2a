/** Letters as PDF. The package that owns a record says what its letter holds; this one sets it on pages. */
@NullMarked
package org.esimdesk.web.pdf;

import org.jspecify.annotations.NullMarked;
