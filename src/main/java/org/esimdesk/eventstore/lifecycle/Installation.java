package org.esimdesk.eventstore.lifecycle;

import java.util.Optional;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Facts about this store as a whole. */
@Component
public class Installation {

    /** What a store holds. It is fixed when the store is made. */
    public enum StoreKind {
        REAL,
        DEMO
    }

    private final JdbcClient jdbc;
    private final StoreWriter writer;

    Installation(JdbcClient jdbc, StoreWriter writer) {
        this.jdbc = jdbc;
        this.writer = writer;
    }

    /** Marks a new store, and refuses one that is marked otherwise. */
    public void openAs(StoreKind wanted) {
        writer.runOnReserve(() -> {
            Optional<StoreKind> marked = kind();
            if (marked.isEmpty()) {
                jdbc.sql("INSERT INTO installation (kind, last_release) VALUES (?, ?)")
                        .params(wanted.name(), Releases.THIS)
                        .update();
            } else if (marked.get() != wanted) {
                throw wanted == StoreKind.DEMO ? Refusal.conflict("store-is-real") : Refusal.conflict("store-is-demo");
            }
        });
    }

    public Optional<StoreKind> kind() {
        return jdbc.sql("SELECT kind FROM installation").query(StoreKind.class).optional();
    }
}
