package org.esimdesk.eventstore.lifecycle;

import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.log.StoreWriter;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Notes in the database that a rebuild or a restore has begun, so that a store is never served after a crash in the middle of one. */
@Component
public class UnfinishedWork {
    public enum Work {
        REBUILD,
        RESTORE
    }

    private final JdbcClient jdbc;
    private final StoreWriter writer;

    UnfinishedWork(JdbcClient jdbc, StoreWriter writer) {
        this.jdbc = jdbc;
        this.writer = writer;
    }

    /** A backup leaves that table out: what is unfinished here is not so in a restored store. */
    public static boolean isOwnTable(String table) {
        return table.equals("unfinished");
    }

    public boolean has(Work work) {
        return !jdbc.sql("SELECT 1 FROM unfinished WHERE work = ?")
                .param(Sql.value(work))
                .query()
                .singleColumn()
                .isEmpty();
    }

    public void begin(Work work) {
        writer.run(() -> {
            end(work);
            jdbc.sql("INSERT INTO unfinished (work) VALUES (?)")
                    .param(Sql.value(work))
                    .update();
        });
    }

    public void end(Work work) {
        writer.run(() -> jdbc.sql("DELETE FROM unfinished WHERE work = ?")
                .param(Sql.value(work))
                .update());
    }
}
