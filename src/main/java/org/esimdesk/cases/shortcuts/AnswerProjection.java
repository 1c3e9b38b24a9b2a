package org.esimdesk.cases.shortcuts;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.cases.shortcuts.ReusableAnswer.AnswerEvent;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Keeps the view of reusable answers. */
@Component
class AnswerProjection implements Projection {
    record AnswerRow(String id, Party party, boolean discarded, String nameKey, String searchKey) {}

    private final ViewTables views;

    AnswerProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(AnswerEvent event, StateChange<ReusableAnswer> change) {
        views.update(change, AnswerProjection::rows);
    }

    private static List<Record> rows(ReusableAnswer it) {
        return List.of(new AnswerRow(
                it.id(),
                it.party(),
                it.discarded(),
                TypedText.searchKey(it.wording().name()),
                it.searchKey()));
    }
}
