package org.esimdesk.cases.annotations;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the views of notebooks, of links between cases, and of assignees. */
@Component
class AnnotationProjection implements Projection {
    record NotebookRow(String id, Party party) {}

    record CaseLinkRow(String id, String fromCase, String toCase) {}

    record CaseAssignmentRow(
            String id, String inCase, Party party, @Nullable String account) {}

    private final ViewTables views;

    AnnotationProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(Notebook.NotebookEvent event, StateChange<Notebook> change) {
        views.update(change, it -> List.of(new NotebookRow(change.id(), it.party())));
    }

    @EventHandler
    void on(CaseLink.LinkEvent event, StateChange<CaseLink> change) {
        views.update(
                change,
                it -> List.of(
                        new CaseLinkRow(it.id(), it.link().fromCase(), it.link().toCase())));
    }

    @EventHandler
    void on(CaseAssignment.AssignmentEvent event, StateChange<CaseAssignment> change) {
        views.update(
                change,
                it -> List.of(new CaseAssignmentRow(
                        change.id(),
                        it.inCase(),
                        it.party(),
                        it.assignee() == null ? null : it.assignee().id())));
    }
}
