package org.esimdesk.oversight.statistics;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.oversight.statistics.Difficulty.DifficultyStatus;
import org.esimdesk.oversight.statistics.Difficulty.DifficultyTopic;
import org.springframework.stereotype.Component;

/** Keeps the view of difficulties. */
@Component
class DifficultyProjection implements Projection {
    record DifficultyRow(
            String id, DifficultyTopic topic, DifficultyStatus status, Instant encounteredAt, String searchKey) {}

    private final ViewTables views;

    DifficultyProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(DifficultyEvent event, StateChange<Difficulty> change) {
        views.update(change, DifficultyProjection::rows);
    }

    private static List<Record> rows(Difficulty it) {
        return List.of(new DifficultyRow(
                it.id(),
                it.statement().topic(),
                it.status(),
                it.statement().encounteredOn().atStartOfDay(ZoneOffset.UTC).toInstant(),
                it.searchKey()));
    }
}
