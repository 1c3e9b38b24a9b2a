package org.esimdesk.cases.closure;

import java.util.Arrays;
import java.util.List;
import org.esimdesk.cases.annotations.CaseAnnotations;
import org.esimdesk.cases.closure.ClosureCommand.Close;
import org.esimdesk.cases.closure.ClosureCommand.Reopen;
import org.esimdesk.cases.closure.ClosureCommand.ReportPersisting;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.workflow.CaseActionSet;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** What the affected administration does once measures have been taken (resolves 4.2). */
@Component
class ClosureActions extends CaseActionSet {

    private final CaseAnnotations annotations;

    ClosureActions(CaseGateway gateway, CaseAnnotations annotations) {
        super(gateway);
        this.annotations = annotations;
    }

    @Override
    public List<Action<Case, ?>> actions() {
        return List.of(
                act(Close.class, ClosureRules.CLOSE, this::close).offering(ClosureActions::outcomes),
                act(ReportPersisting.class, ClosureRules.REPORT_PERSISTING),
                act(Reopen.class, ClosureRules.REOPEN));
    }

    private void close(RecordContext<Case> context, Close close) {
        gateway.send(context, close);
        if (close.duplicated() != null) {
            annotations.link(context, close.duplicated(), true, null);
        }
    }

    private static FormOptions outcomes(RecordContext<Case> context) {
        boolean bureau = context.metadata().acting().isBureau();
        FormOptions options = FormOptions.NONE.choose(
                "outcome",
                Filter.choices(Arrays.stream(CaseOutcome.values())
                        .filter(outcome -> bureau == (outcome == CaseOutcome.LAPSED))
                        .filter(outcome -> !outcome.needsCompletedMeasure()
                                || context.state().measures().anyCounts())
                        .toArray(CaseOutcome[]::new)));
        return warnOfHolds(bureau ? options.hide("case") : options, context.state());
    }
}
