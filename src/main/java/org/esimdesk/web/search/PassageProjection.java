package org.esimdesk.web.search;

import java.util.ArrayList;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.springframework.stereotype.Component;

/** Indexes each event's texts, for the records that are found by all that was ever written in them. */
@Component
class PassageProjection implements Projection {
    private final ViewTables views;
    private final List<Passage.PassageSource> sources;

    PassageProjection(ViewTables views, List<Passage.PassageSource> sources) {
        this.views = views;
        this.sources = sources;
    }

    @EventHandler
    void on(Record event, StateChange<?> change) {
        List<Record> rows = new ArrayList<>();
        for (RecordedEvent<?> recorded : change.events()) {
            sources.forEach(source -> source.passage(recorded)
                    .ifPresent(passage -> rows.addAll(SearchRows.of(source.kind(), passage, recorded.version()))));
        }
        views.insertMissing(rows.stream().distinct().toList());
    }
}
