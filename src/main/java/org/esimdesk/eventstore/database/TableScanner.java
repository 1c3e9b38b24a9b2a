package org.esimdesk.eventstore.database;

import java.util.function.Consumer;

/** A store's tables, in its database or in a backup. */
public interface TableScanner {
    /** Gives each row in the order of the table's key, holding few in memory. */
    void scan(String table, Consumer<DatabaseRow> each);
}
