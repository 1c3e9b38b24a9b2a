/** The view tables, which projections write and lists query. */
@NullMarked
package org.esimdesk.eventstore.views;

import org.jspecify.annotations.NullMarked;
