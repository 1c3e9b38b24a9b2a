/** Search: the terms of a text, their index in SQL, and the page that searches every kind of record. */
@NullMarked
package org.esimdesk.web.search;

import org.jspecify.annotations.NullMarked;
