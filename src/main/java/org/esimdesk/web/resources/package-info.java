/** Gives each kind of record its list, page, history, forms and API routes, all through the same actions and access rule. */
@NullMarked
package org.esimdesk.web.resources;

import org.jspecify.annotations.NullMarked;
