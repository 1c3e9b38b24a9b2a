package org.esimdesk.cases.shortcuts;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.cases.shortcuts.SavedFilter.FilterEvent;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Keeps the view of saved filters. */
@Component
class SavedFilterProjection implements Projection {
    record SavedFilterRow(String id, Party party, boolean discarded, String searchKey) {}

    private final ViewTables views;

    SavedFilterProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(FilterEvent event, StateChange<SavedFilter> change) {
        views.update(change, SavedFilterProjection::rows);
    }

    private static List<Record> rows(SavedFilter it) {
        return List.of(new SavedFilterRow(it.id(), it.party(), it.discarded(), it.searchKey()));
    }
}
