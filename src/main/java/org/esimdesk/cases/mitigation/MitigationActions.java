package org.esimdesk.cases.mitigation;

import static org.esimdesk.web.resources.Action.Trait.DATED;

import java.util.List;
import org.esimdesk.cases.mitigation.MitigationCommand.AbandonMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.CompleteMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.ConfirmOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.DeclineOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.EnableTransmission;
import org.esimdesk.cases.mitigation.MitigationCommand.JoinMeasure;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.workflow.CaseActionSet;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** What parties do to eliminate the interference (resolves 4.2). */
@Component
class MitigationActions extends CaseActionSet {

    private final MeasureTaking taking;

    MitigationActions(CaseGateway gateway, MeasureTaking taking) {
        super(gateway);
        this.taking = taking;
    }

    @Override
    public List<Action<Case, ?>> actions() {
        return List.of(
                act(MeasureTaking.TakeMeasure.class, CaseRules.RESPONDING_WHILE_OPEN, taking::take)
                        .offering(taking::options),
                onMeasure(JoinMeasure.class, MeasureRule.JOIN),
                onMeasure(CompleteMeasure.class, MeasureRule.COMPLETE),
                onMeasure(ConfirmOrder.class, MeasureRule.ANSWER_ORDER),
                onMeasure(DeclineOrder.class, MeasureRule.ANSWER_ORDER),
                onMeasure(AbandonMeasure.class, MeasureRule.ABANDON),
                liftHold());
    }

    /** Judged on the present state: the case as a released party sees it would show its hold for ever. */
    private Action<Case, EnableTransmission> liftHold() {
        return Action.unless(
                        EnableTransmission.class,
                        (RecordContext<Case> context) ->
                                MeasureRule.LIFT_HOLD.refusal(gateway.present(context.id()), context.metadata()),
                        gateway::send)
                .with(DATED)
                .offering(
                        context -> measures(MeasureRule.LIFT_HOLD, gateway.present(context.id()), context.metadata()));
    }

    private <I extends Record> Action<Case, I> onMeasure(Class<I> input, MeasureRule rule) {
        return act(input, rule).offering(context -> measures(rule, context.state(), context.metadata()));
    }

    private static FormOptions measures(MeasureRule rule, Case it, EventMetadata metadata) {
        return FormOptions.NONE.choose(
                "measure",
                rule.open(it, metadata.acting()).stream().map(Measure::choice).toList());
    }
}
