/** H2 and PostgreSQL: what differs between them, and the small pieces of SQL that all tables share. */
@NullMarked
package org.esimdesk.eventstore.database;

import org.jspecify.annotations.NullMarked;
