package org.esimdesk.store;

import java.util.List;
import org.esimdesk.refusal.Refusal;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Refuses to start on a store that holds events which this version cannot read. */
@Component
class KnownEventsCheck implements SmartInitializingSingleton {
    private final JdbcClient jdbc;
    private final EventCodec codec;

    KnownEventsCheck(JdbcClient jdbc, EventCodec codec) {
        this.jdbc = jdbc;
        this.codec = codec;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<String> stored = jdbc.sql("SELECT DISTINCT event_type FROM event")
                .query((row, n) -> row.getString(1))
                .list();
        for (String name : stored) {
            if (!codec.names().contains(name)) {
                throw Refusal.conflict("unknown-event", name);
            }
        }
    }
}
