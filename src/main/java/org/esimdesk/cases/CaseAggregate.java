package org.esimdesk.cases;

import java.util.List;
import java.util.function.Predicate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.mitigation.MeasureRule;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.Addressed;
import org.esimdesk.cases.model.CaseEvent.Amended;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.Attached;
import org.esimdesk.cases.model.CaseEvent.BureauInformed;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.Disputed;
import org.esimdesk.cases.model.CaseEvent.EntriesShared;
import org.esimdesk.cases.model.CaseEvent.EvidenceAdded;
import org.esimdesk.cases.model.CaseEvent.HoldLifted;
import org.esimdesk.cases.model.CaseEvent.InformationProvided;
import org.esimdesk.cases.model.CaseEvent.InformationRequested;
import org.esimdesk.cases.model.CaseEvent.MeasureAbandoned;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MeasureDropped;
import org.esimdesk.cases.model.CaseEvent.MeasureJoined;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.model.CaseEvent.OrderDeclined;
import org.esimdesk.cases.model.CaseEvent.PartyAdded;
import org.esimdesk.cases.model.CaseEvent.PartyReleased;
import org.esimdesk.cases.model.CaseEvent.PersistenceReported;
import org.esimdesk.cases.model.CaseEvent.RecordReviewed;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.cases.model.CaseEvent.Reported;
import org.esimdesk.cases.model.CaseEvent.SourceIdentified;
import org.esimdesk.cases.model.CaseEvent.TargetsChanged;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseProgress;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.InformationRequests;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.RecordedAct;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.reporting.ReportRules;
import org.esimdesk.cases.workflow.CaseCommand.AbandonMeasure;
import org.esimdesk.cases.workflow.CaseCommand.Acknowledge;
import org.esimdesk.cases.workflow.CaseCommand.AddEvidence;
import org.esimdesk.cases.workflow.CaseCommand.AddParty;
import org.esimdesk.cases.workflow.CaseCommand.AmendReport;
import org.esimdesk.cases.workflow.CaseCommand.ChangeTargets;
import org.esimdesk.cases.workflow.CaseCommand.Close;
import org.esimdesk.cases.workflow.CaseCommand.CompleteMeasure;
import org.esimdesk.cases.workflow.CaseCommand.ConfirmOrder;
import org.esimdesk.cases.workflow.CaseCommand.ConfirmRecord;
import org.esimdesk.cases.workflow.CaseCommand.DeclineOrder;
import org.esimdesk.cases.workflow.CaseCommand.Disclose;
import org.esimdesk.cases.workflow.CaseCommand.DisownRecord;
import org.esimdesk.cases.workflow.CaseCommand.Dispute;
import org.esimdesk.cases.workflow.CaseCommand.EnableTransmission;
import org.esimdesk.cases.workflow.CaseCommand.InformBureau;
import org.esimdesk.cases.workflow.CaseCommand.JoinMeasure;
import org.esimdesk.cases.workflow.CaseCommand.Message;
import org.esimdesk.cases.workflow.CaseCommand.NoteMail;
import org.esimdesk.cases.workflow.CaseCommand.Open;
import org.esimdesk.cases.workflow.CaseCommand.ProvideInformation;
import org.esimdesk.cases.workflow.CaseCommand.ReleaseParty;
import org.esimdesk.cases.workflow.CaseCommand.Reopen;
import org.esimdesk.cases.workflow.CaseCommand.ReportPersisting;
import org.esimdesk.cases.workflow.CaseCommand.RequestAssistance;
import org.esimdesk.cases.workflow.CaseCommand.RequestInformation;
import org.esimdesk.cases.workflow.CaseCommand.RouteAgain;
import org.esimdesk.cases.workflow.CaseCommand.SetContact;
import org.esimdesk.cases.workflow.CaseCommand.Share;
import org.esimdesk.cases.workflow.CaseCommand.StartMeasure;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Decides a case's commands. Who may send which, and when, stands in {@link CaseRules} and {@link MeasureRule}. */
public final class CaseAggregate extends StreamAggregate<Case, CaseEvent> {
    @Override
    protected StreamType<Case, CaseEvent> type() {
        return Case.STREAM;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Open open, EventMetadata metadata) {
        ReportRules.checkReport(open.report(), open.route(), metadata);
        start(open.id(), new Reported(open.reference(), open.report(), open.targets()), metadata);
        follow(open.route(), null, metadata.consequence());
    }

    @CommandHandler
    void handle(AmendReport change, EventMetadata metadata) {
        CaseRules.requireAffectedInOpenCase(state(), metadata);
        InterferenceReport amended = ReportRules.amended(state().file().report(), change.report(), metadata);
        boolean changed = !amended.equals(state().file().report());
        if (!changed && change.route().source() == null) {
            throw Refusal.invalid("", "nothing-changed");
        }
        if (changed) {
            record(new Amended(amended, change.text()), metadata);
        }
        follow(change.route(), changed ? null : change.text(), changed ? metadata.consequence() : metadata);
    }

    @CommandHandler
    void handle(ChangeTargets change, EventMetadata metadata) {
        record(new TargetsChanged(change.targets()), metadata);
    }

    @CommandHandler
    void handle(RouteAgain again, EventMetadata metadata) {
        CaseRules.requirePartyToOpenCase(state(), metadata);
        CaseLimits.checkRoom(state().file().sources());
        follow(again.route(), again.text(), metadata);
    }

    @CommandHandler
    void handle(Disclose disclose, EventMetadata metadata) {
        CaseRules.requireOpen(state());
        CaseLimits.checkRoom(state().file().sources());
        follow(disclose.route(), disclose.text(), metadata);
    }

    @CommandHandler
    void handle(AddEvidence add, EventMetadata metadata) {
        CaseRules.requirePartyToOpenCase(state(), metadata);
        CaseLimits.checkRoom(state().file().evidence());
        record(new EvidenceAdded(add.evidence(), add.text()), metadata);
    }

    @CommandHandler
    void handle(NoteMail note, EventMetadata metadata) {
        CaseRules.requireAdministrationOrBureau(state(), metadata);
        record(note.mail(), metadata);
    }

    @CommandHandler
    void handle(AddParty add, EventMetadata metadata) {
        CaseRules.requireAdministrationOrBureau(state(), metadata);
        Party added = add.administration().checkAdministration("administration");
        if (!add.role().responding()) {
            throw Refusal.invalid("role", "not-one-of", "authorizing, notifying");
        }
        if (state().parties().has(added, add.role())) {
            throw Refusal.conflict("already-has-role", added, add.role());
        }
        record(new PartyAdded(added, add.role(), add.text()), metadata);
    }

    @CommandHandler
    void handle(ReleaseParty release, EventMetadata metadata) {
        CaseRules.requireSomebodyToRelease(state(), metadata);
        Party leaving = release.administration();
        if (!state().parties().responding().contains(leaving)) {
            throw Refusal.conflict("not-responding", leaving);
        }
        if (metadata.recordedForAnother() && leaving.equals(metadata.party())) {
            // Nobody might be left who could record anything, and nobody should rid itself of duties.
            throw Refusal.forbidden("recorder-cannot-leave");
        }
        drop(
                measure -> measure.owner().equals(leaving)
                        || (measure.order() != null
                                && measure.order().operator().answerable().equals(leaving)),
                metadata);
        record(new PartyReleased(leaving, release.text()), metadata);
    }

    @CommandHandler
    void handle(InformBureau inform, EventMetadata metadata) {
        CaseRules.requireAdministration(state(), metadata);
        record(new BureauInformed(inform.text()), metadata);
    }

    @CommandHandler
    void handle(RequestAssistance request, EventMetadata metadata) {
        CaseRules.requireAdministrationInOpenCase(state(), metadata);
        record(new AssistanceRequested(request.text()), metadata);
    }

    @CommandHandler
    void handle(Acknowledge acknowledge, EventMetadata metadata) {
        CaseRules.requireUnacknowledged(state(), metadata);
        record(new Acknowledged(acknowledge.text()), metadata);
    }

    @CommandHandler
    void handle(SetContact set, EventMetadata metadata) {
        CaseRules.requireResponding(state(), metadata);
        record(set.contact(), metadata);
        share(set.entries(), metadata);
    }

    @CommandHandler
    void handle(RequestInformation request, EventMetadata metadata) {
        CaseRules.requireSomebodyToAsk(state(), metadata);
        CaseLimits.checkRoom(state().requests().all());
        List<Party> others = state().parties()
                .where(party -> party.active() && !party.party().equals(metadata.acting()));
        Party to = Party.among(others, request.to()).orElseThrow(() -> Refusal.invalid("to", "not-one-of", others));
        record(new InformationRequested(state().requests().nextId(), to, request.text()), metadata);
    }

    @CommandHandler
    void handle(ProvideInformation answer, EventMetadata metadata) {
        CaseRules.requireUnansweredRequest(state(), metadata);
        InformationRequests.InformationRequest asked = state().requests()
                .find(answer.request())
                .orElseThrow(() -> Refusal.invalid("request", "unknown-request", answer.request()));
        if (!asked.to().equals(metadata.acting())) {
            throw Refusal.forbidden("only-addressee").under(Provision.RESOLVES_4_1);
        }
        if (asked.answer() != null) {
            throw Refusal.conflict("already-answered").under(Provision.RESOLVES_4_1);
        }
        record(new InformationProvided(asked.id(), answer.unable(), answer.text()), metadata);
    }

    @CommandHandler
    void handle(Dispute dispute, EventMetadata metadata) {
        CaseRules.requireResponding(state(), metadata);
        CaseLimits.checkRoom(state().file().disputes());
        record(new Disputed(dispute.text()), metadata);
    }

    @CommandHandler
    void handle(Message message, EventMetadata metadata) {
        CaseRules.requirePartyToOpenCase(state(), metadata);
        record(new MessageSent(message.text()), metadata);
    }

    @CommandHandler
    void handle(Share share, EventMetadata metadata) {
        CaseRules.requirePartyToOpenCase(state(), metadata);
        CaseLimits.checkRoom(state().file().attachments());
        record(new Attached(share.file(), share.text()), metadata);
    }

    @CommandHandler
    void handle(StartMeasure start, EventMetadata metadata) {
        CaseRules.requireResponding(state(), metadata);
        CaseLimits.checkRoom(state().measures().all());
        List<Party> others = state().parties()
                .where(party -> party.responding() && !party.party().equals(metadata.acting()));
        if (!others.containsAll(start.jointWith())) {
            throw Refusal.invalid("jointWith", "not-another-responding").under(Provision.RESOLVES_4_2);
        }
        follow(start.route(), null, metadata.consequence());
        record(
                new MeasureTaken(
                        state().measures().nextId(), start.kind(), start.text(), start.jointWith(), start.order()),
                metadata);
    }

    @CommandHandler
    void handle(JoinMeasure join, EventMetadata metadata) {
        record(new MeasureJoined(MeasureRule.JOIN.one(state(), metadata, join.measure()), join.text()), metadata);
    }

    @CommandHandler
    void handle(CompleteMeasure complete, EventMetadata metadata) {
        record(
                new MeasureCompleted(MeasureRule.COMPLETE.one(state(), metadata, complete.measure()), complete.text()),
                metadata);
    }

    @CommandHandler
    void handle(AbandonMeasure abandon, EventMetadata metadata) {
        record(
                new MeasureAbandoned(MeasureRule.ABANDON.one(state(), metadata, abandon.measure()), abandon.text()),
                metadata);
    }

    @CommandHandler
    void handle(ConfirmOrder confirm, EventMetadata metadata) {
        record(
                new OrderConfirmed(MeasureRule.ANSWER_ORDER.one(state(), metadata, confirm.measure()), confirm.text()),
                metadata);
    }

    @CommandHandler
    void handle(DeclineOrder decline, EventMetadata metadata) {
        record(
                new OrderDeclined(MeasureRule.ANSWER_ORDER.one(state(), metadata, decline.measure()), decline.text()),
                metadata);
    }

    @CommandHandler
    void handle(EnableTransmission enable, EventMetadata metadata) {
        for (Measure held : MeasureRule.LIFT_HOLD.select(state(), metadata, enable.measure())) {
            record(new HoldLifted(held.id(), enable.text()), metadata);
            drop(measure -> measure.id().equals(held.id()), metadata);
        }
    }

    @CommandHandler
    void handle(ReportPersisting report, EventMetadata metadata) {
        CaseRules.requireSomethingToVerify(state(), metadata);
        record(new PersistenceReported(report.text()), metadata);
    }

    @CommandHandler
    void handle(Close close, EventMetadata metadata) {
        if (metadata.acting().isBureau() != (close.outcome() == CaseOutcome.LAPSED)) {
            throw Refusal.forbidden("lapsed-is-the-bureaus");
        }
        CaseRules.requireRightToClose(state(), metadata);
        if (close.outcome().needsCompletedMeasure() && !state().measures().anyCounts()) {
            throw Refusal.conflict("no-completed-measure").under(Provision.RESOLVES_4_2);
        }
        drop(measure -> true, metadata);
        record(new Closed(close.outcome(), close.text()), metadata);
    }

    @CommandHandler
    void handle(Reopen reopen, EventMetadata metadata) {
        CaseRules.requireRightToReopen(state(), metadata);
        record(new Reopened(reopen.text()), metadata);
    }

    @CommandHandler
    void handle(ConfirmRecord confirm, EventMetadata metadata) {
        record(
                new RecordReviewed(unreviewed(confirm.record(), metadata).id(), Review.CONFIRMED, confirm.text()),
                metadata);
    }

    @CommandHandler
    void handle(DisownRecord disown, EventMetadata metadata) {
        RecordedAct act = unreviewed(disown.record(), metadata);
        record(new RecordReviewed(act.id(), Review.DISOWNED, disown.text()), metadata);
        CaseProgress.Closure closure = state().progress().closure();
        if (closure != null && closure.version() == act.version()) {
            record(new Reopened(disown.text()), metadata);
        }
    }

    private RecordedAct unreviewed(String id, EventMetadata metadata) {
        CaseRules.requireActToReview(state(), metadata);
        List<RecordedAct> open = CaseRules.unreviewed(state(), metadata.party());
        return state().recordedAct(id)
                .filter(open::contains)
                .orElseThrow(() -> Refusal.invalid(
                        "record",
                        "not-one-of",
                        open.stream().map(RecordedAct::id).toList()));
    }

    /** The source comes first: it can make the case urgent, and so shorten the duties of those whom it brings in. */
    private void follow(Route route, @Nullable String text, EventMetadata metadata) {
        if (route.source() != null) {
            record(new SourceIdentified(route.source(), text), metadata);
        }
        for (Route.Addressee to : route.addressees()) {
            boolean known = state().parties().has(to.party(), to.role())
                    && state().parties()
                            .find(to.party())
                            .orElseThrow()
                            .grounds()
                            .contains(to.ground());
            if (!known) {
                record(new Addressed(to.party(), to.role(), to.ground()), metadata.consequence());
            }
        }
        share(route.entries(), metadata);
    }

    private void share(List<String> entries, EventMetadata metadata) {
        if (!state().file().entries().containsAll(entries)) {
            record(new EntriesShared(entries), metadata.consequence());
        }
    }

    private void drop(Predicate<Measure> which, EventMetadata metadata) {
        for (Measure measure : state().measures().where(which.and(Measure::open))) {
            record(new MeasureDropped(measure.id()), metadata.consequence());
        }
    }
}
