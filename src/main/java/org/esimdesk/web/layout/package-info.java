/** What every page and API answer shares: the frame, the reader's language, errors, and the home page. */
@NullMarked
package org.esimdesk.web.layout;

import org.jspecify.annotations.NullMarked;
