package org.esimdesk.cases.annotations;

import static org.esimdesk.web.resources.Action.Trait.ANY_VERSION;

import java.util.List;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.workflow.CaseActionSet;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.web.resources.Action;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What a party keeps beside a case. None of it changes the case itself. */
@Component
class AnnotationActions extends CaseActionSet {
    record Note(@Prose String text) {}

    record Link(
            @Named("case") String other, @Prose @Nullable String text) {}

    private final CaseAnnotations annotations;
    private final Assignees assignees;

    AnnotationActions(CaseGateway gateway, CaseAnnotations annotations, Assignees assignees) {
        super(gateway);
        this.annotations = annotations;
        this.assignees = assignees;
    }

    @Override
    public List<Action<Case, ?>> actions() {
        return List.of(
                own(Note.class, CaseRules.PARTY, (context, note) -> annotations.note(context, note.text(), null))
                        .with(ANY_VERSION),
                own(Assignees.Assign.class, CaseRules.PARTY_WHILE_OPEN, assignees::assign)
                        .with(ANY_VERSION)
                        .amending(assignees::current)
                        .offering(assignees::options),
                own(
                                Link.class,
                                CaseRules.AFFECTED,
                                (context, link) -> annotations.link(context, link.other(), false, link.text()))
                        .with(ANY_VERSION));
    }
}
