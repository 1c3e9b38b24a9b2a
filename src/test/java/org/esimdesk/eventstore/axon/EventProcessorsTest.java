package org.esimdesk.eventstore.axon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.esimdesk.cases.CaseResource;
import org.esimdesk.eventstore.lifecycle.ViewRebuild;
import org.esimdesk.eventstore.log.EventLog;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Contents;
import org.esimdesk.testing.Portal;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.Resource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;

@BothDatabases
class EventProcessorsTest {
    private static Portal portal;
    private static Cast cast;

    @BeforeAll
    static void start() {
        portal = Portal.fresh();
        cast = new Cast(portal);
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    /** A projection, a notice, and a projection of the command that a handler sends. */
    @ParameterizedTest
    @ValueSource(strings = {"view_passage", "notice", "view_orders"})
    void aHandlerThatFailsFailsTheCommandAndLeavesNothingOfIt(String table) {
        ApiRecord report = new Cast(portal).report();
        JdbcTemplate sql = portal.bean(JdbcTemplate.class);
        long events = portal.bean(EventLog.class).size();
        Runnable disable = () -> portal.bean(StoreWriter.class)
                .run(() -> portal.bean(ActionExecutor.class)
                        .perform(
                                cases(),
                                "take-measure",
                                cast.authorizing.actor(),
                                report.id(),
                                new FormData()
                                        .add("kind", "disable-transmission")
                                        .add("text", "Off")));
        String column = Map.of("view_passage", "terms", "notice", "content", "view_orders", "search_key")
                .get(table);

        sql.execute("ALTER TABLE " + table + " RENAME COLUMN " + column + " TO broken");
        try {
            assertThatThrownBy(disable::run).isInstanceOf(DataAccessException.class);
        } finally {
            sql.execute("ALTER TABLE " + table + " RENAME COLUMN broken TO " + column);
        }

        assertThat(portal.bean(EventLog.class).size()).isEqualTo(events);
        assertThat(report.seenBy(cast.affected).each("/measures", "/id")).isEmpty();
        disable.run();
        assertThat(report.seenBy(cast.affected).each("/measures", "/held")).containsExactly("true");
    }

    @Test
    void aRebuildChangesNothingButTheViews() {
        ApiRecord report = cast.report();
        report.act(cast.authorizing, "take-measure", "kind", "disable-transmission", "text", "Off");
        report.act(cast.operator, "confirm-order");
        Supplier<Object> sent =
                () -> Contents.of(portal.bean(DataSource.class), List.of("event", "notice", "outbox", "job")::contains);
        Object before = sent.get();

        portal.bean(ViewRebuild.class).run(done -> {});

        assertThat(sent.get()).isEqualTo(before);
        assertThat(cast.ship.seenBy(cast.operator).text("/status")).isEqualTo("disabled");
    }

    private static Resource<?> cases() {
        return portal.bean(CaseResource.class);
    }
}
