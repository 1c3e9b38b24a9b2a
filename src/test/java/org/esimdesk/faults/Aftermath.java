package org.esimdesk.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DatabaseSnapshot;
import org.esimdesk.eventstore.lifecycle.ViewRebuild;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.eventstore.log.StoreAudit;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.testing.Contents;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** What must hold after any fault, on a store that nobody is using. */
public final class Aftermath {

    private Aftermath() {}

    public static void check(Installed installed, List<String> acknowledged) {
        try (ConfigurableApplicationContext store = installed.open()) {
            check(store, acknowledged);
        }
    }

    private static void check(BeanFactory store, List<String> acknowledged) {
        DataSource database = store.getBean(DataSource.class);
        List<String> marks = new ArrayList<>();
        Map<String, Integer> events = new HashMap<>();
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(database)) {
            snapshot.scan("event", row -> {
                events.merge(row.text("event_type"), 1, Integer::sum);
                Traffic.MARK
                        .matcher(new String(row.bytes("payload"), UTF_8))
                        .results()
                        .limit(1)
                        .forEach(mark -> marks.add(mark.group()));
            });
            assertThat(StoreAudit.of(snapshot, store.getBean(SigningKeys.class).verifier(), null, done -> {})
                            .findings()
                            .all())
                    .as("the audit's findings")
                    .isEmpty();
        }
        assertThat(marks.stream().sorted().toList())
                .as("each acknowledged command, once")
                .isNotEmpty()
                .isEqualTo(acknowledged.stream().sorted().toList());
        assertThat(events.get("orders.hold-placed"))
                .as("a hold for each measure")
                .isPositive()
                .isEqualTo(events.get("case.measure-taken"));
        assertThat(events.get("orders.hold-lifted"))
                .as("each hold lifted")
                .isEqualTo(events.get("case.measure-abandoned"));

        Map<String, List<List<Object>>> live = Contents.of(database, ViewTables::isView);
        store.getBean(ViewRebuild.class).run(done -> {});
        assertThat(Contents.of(database, ViewTables::isView))
                .as("rebuilt views")
                .isEqualTo(live);
    }
}
