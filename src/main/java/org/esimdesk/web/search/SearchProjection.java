package org.esimdesk.web.search;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.springframework.stereotype.Component;

/** Indexes the records that are found by what they say now, and takes out what they no longer say. */
@Component
class SearchProjection implements Projection {
    private final ViewTables views;

    SearchProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    <S> void on(Record event, StateChange<S> change) {
        if (change.after() instanceof Indexed) {
            views.update(
                    change,
                    state -> SearchRows.of(
                            change.type().name(),
                            new Passage(change.id(), null, List.of(((Indexed) state).searchKey())),
                            0));
        }
    }
}
