package org.esimdesk.cases.mitigation;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.esimdesk.cases.mitigation.MitigationCommand.AbandonMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.CompleteMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.ConfirmOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.DeclineOrder;
import org.esimdesk.cases.mitigation.MitigationCommand.EnableTransmission;
import org.esimdesk.cases.mitigation.MitigationCommand.JoinMeasure;
import org.esimdesk.cases.mitigation.MitigationCommand.StartMeasure;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.HoldLifted;
import org.esimdesk.cases.model.CaseEvent.MeasureAbandoned;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MeasureJoined;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.cases.model.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.model.CaseEvent.OrderDeclined;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.RecordingRules;
import org.esimdesk.cases.workflow.CaseHandlers;
import org.esimdesk.eventstore.axon.EventRecorder;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The part of the case aggregate that decides on mitigation (resolves 4.2), with its orders to a terminal's NCMC (resolves 5.2). */
public final class MitigationHandlers extends CaseHandlers {
    public MitigationHandlers(EventRecorder<Case, CaseEvent> aggregate) {
        super(aggregate);
    }

    @CommandHandler
    void handle(StartMeasure start, EventMetadata metadata) {
        CaseRules.RESPONDING_WHILE_OPEN.and(RecordingRules.MEASURE).require(state(), metadata);
        CaseLimits.checkRoom(state(), state().measures().all(), MeasureTaken.class, metadata);
        List<Party> others = state().parties()
                .where(party -> party.responding() && !party.party().equals(metadata.acting()));
        if (!others.containsAll(start.jointWith())) {
            throw Refusal.invalid("jointWith", "not-another-responding").under(Provision.RESOLVES_4_2);
        }
        if (start.order() != null && state().parties().wasReleased(start.order().operator())) {
            throw Refusal.conflict(
                            "operator-released",
                            start.order().operator(),
                            state().parties().affected())
                    .under(Provision.RESOLVES_5_2);
        }
        follow(start.route(), null, metadata.consequence());
        record(
                new MeasureTaken(
                        state().measures().nextId(), start.kind(), start.text(), start.jointWith(), start.order()),
                metadata);
    }

    @CommandHandler
    void handle(JoinMeasure join, EventMetadata metadata) {
        record(
                new MeasureJoined(
                        taken(MeasureRule.JOIN, join.measure(), metadata).id(), join.text()),
                metadata);
    }

    @CommandHandler
    void handle(CompleteMeasure complete, EventMetadata metadata) {
        Measure measure = taken(MeasureRule.COMPLETE, complete.measure(), metadata);
        RecordingRules.MEASURE.require(state(), metadata);
        record(new MeasureCompleted(measure.id(), complete.text()), metadata);
    }

    @CommandHandler
    void handle(AbandonMeasure abandon, EventMetadata metadata) {
        record(
                new MeasureAbandoned(
                        taken(MeasureRule.ABANDON, abandon.measure(), metadata).id(), abandon.text()),
                metadata);
    }

    @CommandHandler
    void handle(ConfirmOrder confirm, EventMetadata metadata) {
        record(
                new OrderConfirmed(
                        taken(MeasureRule.ANSWER_ORDER, confirm.measure(), metadata)
                                .id(),
                        confirm.text()),
                metadata);
    }

    @CommandHandler
    void handle(DeclineOrder decline, EventMetadata metadata) {
        Measure order = taken(MeasureRule.ANSWER_ORDER, decline.measure(), metadata);
        if (metadata.recordedForAnother() && !metadata.party().equals(order.owner())) {
            // It would end another party's hold on the recorder's word alone.
            throw Refusal.forbidden("only-hold-owner").under(Provision.RESOLVES_5_2);
        }
        record(new OrderDeclined(order.id(), decline.text()), metadata);
    }

    @CommandHandler
    void handle(EnableTransmission enable, EventMetadata metadata) {
        for (Measure held : MeasureRule.LIFT_HOLD.select(state(), metadata, enable.measure())) {
            metadata.checkNotBefore(held.takenAt());
            record(new HoldLifted(held.id(), enable.text()), metadata);
            drop(measure -> measure.id().equals(held.id()), metadata);
        }
    }

    /** The measure that an act is about, which was taken before it. */
    private Measure taken(MeasureRule rule, @Nullable String id, EventMetadata metadata) {
        Measure measure = rule.one(state(), metadata, id);
        metadata.checkNotBefore(measure.takenAt());
        return measure;
    }
}
