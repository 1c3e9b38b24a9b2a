package org.esimdesk.cases;

import java.util.List;
import java.util.function.Predicate;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.cases.CaseCommand.AbandonMeasure;
import org.esimdesk.cases.CaseCommand.Acknowledge;
import org.esimdesk.cases.CaseCommand.AddEvidence;
import org.esimdesk.cases.CaseCommand.AddParty;
import org.esimdesk.cases.CaseCommand.ChangeComplaint;
import org.esimdesk.cases.CaseCommand.ChangeTargets;
import org.esimdesk.cases.CaseCommand.Close;
import org.esimdesk.cases.CaseCommand.CompleteMeasure;
import org.esimdesk.cases.CaseCommand.ConfirmOrder;
import org.esimdesk.cases.CaseCommand.ConfirmRecord;
import org.esimdesk.cases.CaseCommand.DeclineOrder;
import org.esimdesk.cases.CaseCommand.Disclose;
import org.esimdesk.cases.CaseCommand.DisownRecord;
import org.esimdesk.cases.CaseCommand.Dispute;
import org.esimdesk.cases.CaseCommand.EnableTransmission;
import org.esimdesk.cases.CaseCommand.InformBureau;
import org.esimdesk.cases.CaseCommand.JoinMeasure;
import org.esimdesk.cases.CaseCommand.Message;
import org.esimdesk.cases.CaseCommand.NoteMail;
import org.esimdesk.cases.CaseCommand.Open;
import org.esimdesk.cases.CaseCommand.ProvideInformation;
import org.esimdesk.cases.CaseCommand.ReleaseParty;
import org.esimdesk.cases.CaseCommand.Reopen;
import org.esimdesk.cases.CaseCommand.ReportPersisting;
import org.esimdesk.cases.CaseCommand.RequestAssistance;
import org.esimdesk.cases.CaseCommand.RequestInformation;
import org.esimdesk.cases.CaseCommand.RouteAgain;
import org.esimdesk.cases.CaseCommand.SetContact;
import org.esimdesk.cases.CaseCommand.Share;
import org.esimdesk.cases.CaseCommand.StartMeasure;
import org.esimdesk.cases.CaseEvent.Acknowledged;
import org.esimdesk.cases.CaseEvent.Addressed;
import org.esimdesk.cases.CaseEvent.Amended;
import org.esimdesk.cases.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.CaseEvent.Attached;
import org.esimdesk.cases.CaseEvent.BureauInformed;
import org.esimdesk.cases.CaseEvent.Closed;
import org.esimdesk.cases.CaseEvent.Disputed;
import org.esimdesk.cases.CaseEvent.EntriesShared;
import org.esimdesk.cases.CaseEvent.EvidenceAdded;
import org.esimdesk.cases.CaseEvent.HoldLifted;
import org.esimdesk.cases.CaseEvent.InformationProvided;
import org.esimdesk.cases.CaseEvent.InformationRequested;
import org.esimdesk.cases.CaseEvent.MeasureAbandoned;
import org.esimdesk.cases.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.CaseEvent.MeasureDropped;
import org.esimdesk.cases.CaseEvent.MeasureJoined;
import org.esimdesk.cases.CaseEvent.MeasureTaken;
import org.esimdesk.cases.CaseEvent.MessageSent;
import org.esimdesk.cases.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.CaseEvent.OrderDeclined;
import org.esimdesk.cases.CaseEvent.PartyAdded;
import org.esimdesk.cases.CaseEvent.PartyReleased;
import org.esimdesk.cases.CaseEvent.PersistenceReported;
import org.esimdesk.cases.CaseEvent.RecordReviewed;
import org.esimdesk.cases.CaseEvent.Reopened;
import org.esimdesk.cases.CaseEvent.Reported;
import org.esimdesk.cases.CaseEvent.SourceIdentified;
import org.esimdesk.cases.CaseEvent.TargetsChanged;
import org.esimdesk.complaint.Complaint;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.Review;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamAggregate;
import org.esimdesk.store.StreamType;
import org.jspecify.annotations.Nullable;

/** Decides a case's commands. Who may send which, and when, stands in {@link CaseRules} and {@link MeasureRule}. */
final class CaseAggregate extends StreamAggregate<Case, CaseEvent> {
    @Override
    protected StreamType<Case, CaseEvent> type() {
        return Case.STREAM;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Open open, Stamp stamp) {
        ReportRules.checkReport(open.complaint(), open.route(), stamp);
        start(open.id(), new Reported(open.reference(), open.complaint(), open.targets()), stamp);
        follow(open.route(), null, stamp.consequence());
    }

    @CommandHandler
    void handle(ChangeComplaint change, Stamp stamp) {
        CaseRules.amend(state(), stamp);
        Complaint amended = ReportRules.amended(state().file().complaint(), change.complaint(), stamp);
        boolean changed = !amended.equals(state().file().complaint());
        if (!changed && change.route().source() == null) {
            throw Refusal.invalid("", "nothing-changed");
        }
        if (changed) {
            record(new Amended(amended, change.text()), stamp);
        }
        follow(change.route(), changed ? null : change.text(), changed ? stamp.consequence() : stamp);
    }

    @CommandHandler
    void handle(ChangeTargets change, Stamp stamp) {
        record(new TargetsChanged(change.targets()), stamp);
    }

    @CommandHandler
    void handle(RouteAgain again, Stamp stamp) {
        CaseRules.anyParty(state(), stamp);
        CaseLimits.checkRoom(state().file().sources());
        follow(again.route(), again.text(), stamp);
    }

    @CommandHandler
    void handle(Disclose disclose, Stamp stamp) {
        CaseRules.open(state());
        CaseLimits.checkRoom(state().file().sources());
        follow(disclose.route(), disclose.text(), stamp);
    }

    @CommandHandler
    void handle(AddEvidence add, Stamp stamp) {
        CaseRules.anyParty(state(), stamp);
        CaseLimits.checkRoom(state().file().evidence());
        record(new EvidenceAdded(add.evidence(), add.text()), stamp);
    }

    @CommandHandler
    void handle(NoteMail note, Stamp stamp) {
        CaseRules.addParty(state(), stamp);
        record(note.mail(), stamp);
    }

    @CommandHandler
    void handle(AddParty add, Stamp stamp) {
        CaseRules.addParty(state(), stamp);
        Party added = add.administration().checkAdministration("administration");
        if (!add.role().responding()) {
            throw Refusal.invalid("role", "not-one-of", "authorizing, notifying");
        }
        if (state().parties().has(added, add.role())) {
            throw Refusal.conflict("already-has-role", added, add.role());
        }
        record(new PartyAdded(added, add.role(), add.text()), stamp);
    }

    @CommandHandler
    void handle(ReleaseParty release, Stamp stamp) {
        CaseRules.releaseParty(state(), stamp);
        Party leaving = release.administration();
        if (!state().parties().responding().contains(leaving)) {
            throw Refusal.conflict("not-responding", leaving);
        }
        if (stamp.recordedForAnother() && leaving.equals(stamp.party())) {
            // Nobody might be left who could record anything, and nobody should rid itself of duties.
            throw Refusal.forbidden("recorder-cannot-leave");
        }
        drop(
                measure -> measure.owner().equals(leaving)
                        || (measure.order() != null
                                && measure.order().operator().answerable().equals(leaving)),
                stamp);
        record(new PartyReleased(leaving, release.text()), stamp);
    }

    @CommandHandler
    void handle(InformBureau inform, Stamp stamp) {
        CaseRules.informBureau(state(), stamp);
        record(new BureauInformed(inform.text()), stamp);
    }

    @CommandHandler
    void handle(RequestAssistance request, Stamp stamp) {
        CaseRules.requestAssistance(state(), stamp);
        record(new AssistanceRequested(request.text()), stamp);
    }

    @CommandHandler
    void handle(Acknowledge acknowledge, Stamp stamp) {
        CaseRules.acknowledge(state(), stamp);
        record(new Acknowledged(acknowledge.text()), stamp);
    }

    @CommandHandler
    void handle(SetContact set, Stamp stamp) {
        CaseRules.respond(state(), stamp);
        record(set.contact(), stamp);
        share(set.entries(), stamp);
    }

    @CommandHandler
    void handle(RequestInformation request, Stamp stamp) {
        CaseRules.requestInformation(state(), stamp);
        CaseLimits.checkRoom(state().inquiries().all());
        List<Party> others = state().parties()
                .where(party -> party.active() && !party.party().equals(stamp.acting()));
        Party to = Party.among(others, request.to()).orElseThrow(() -> Refusal.invalid("to", "not-one-of", others));
        record(new InformationRequested(state().inquiries().nextId(), to, request.text()), stamp);
    }

    @CommandHandler
    void handle(ProvideInformation answer, Stamp stamp) {
        CaseRules.provideInformation(state(), stamp);
        Inquiries.Inquiry inquiry = state().inquiries()
                .find(answer.request())
                .orElseThrow(() -> Refusal.invalid("request", "unknown-request", answer.request()));
        if (!inquiry.to().equals(stamp.acting())) {
            throw Refusal.forbidden("only-addressee").under(Provision.RESOLVES_4_1);
        }
        if (inquiry.answer() != null) {
            throw Refusal.conflict("already-answered").under(Provision.RESOLVES_4_1);
        }
        record(new InformationProvided(inquiry.id(), answer.unable(), answer.text()), stamp);
    }

    @CommandHandler
    void handle(Dispute dispute, Stamp stamp) {
        CaseRules.respond(state(), stamp);
        CaseLimits.checkRoom(state().file().disputes());
        record(new Disputed(dispute.text()), stamp);
    }

    @CommandHandler
    void handle(Message message, Stamp stamp) {
        CaseRules.anyParty(state(), stamp);
        record(new MessageSent(message.text()), stamp);
    }

    @CommandHandler
    void handle(Share share, Stamp stamp) {
        CaseRules.anyParty(state(), stamp);
        CaseLimits.checkRoom(state().file().papers());
        record(new Attached(share.file(), share.text()), stamp);
    }

    @CommandHandler
    void handle(StartMeasure start, Stamp stamp) {
        CaseRules.respond(state(), stamp);
        CaseLimits.checkRoom(state().measures().all());
        List<Party> others = state().parties()
                .where(party -> party.responding() && !party.party().equals(stamp.acting()));
        if (!others.containsAll(start.jointWith())) {
            throw Refusal.invalid("jointWith", "not-another-responding").under(Provision.RESOLVES_4_2);
        }
        follow(start.route(), null, stamp.consequence());
        record(
                new MeasureTaken(
                        state().measures().nextId(), start.kind(), start.text(), start.jointWith(), start.order()),
                stamp);
    }

    @CommandHandler
    void handle(JoinMeasure join, Stamp stamp) {
        record(new MeasureJoined(MeasureRule.JOIN.one(state(), stamp, join.measure()), join.text()), stamp);
    }

    @CommandHandler
    void handle(CompleteMeasure complete, Stamp stamp) {
        record(
                new MeasureCompleted(MeasureRule.COMPLETE.one(state(), stamp, complete.measure()), complete.text()),
                stamp);
    }

    @CommandHandler
    void handle(AbandonMeasure abandon, Stamp stamp) {
        record(new MeasureAbandoned(MeasureRule.ABANDON.one(state(), stamp, abandon.measure()), abandon.text()), stamp);
    }

    @CommandHandler
    void handle(ConfirmOrder confirm, Stamp stamp) {
        record(
                new OrderConfirmed(MeasureRule.ANSWER_ORDER.one(state(), stamp, confirm.measure()), confirm.text()),
                stamp);
    }

    @CommandHandler
    void handle(DeclineOrder decline, Stamp stamp) {
        record(
                new OrderDeclined(MeasureRule.ANSWER_ORDER.one(state(), stamp, decline.measure()), decline.text()),
                stamp);
    }

    @CommandHandler
    void handle(EnableTransmission enable, Stamp stamp) {
        for (Measure held : MeasureRule.LIFT_HOLD.select(state(), stamp, enable.measure())) {
            record(new HoldLifted(held.id(), enable.text()), stamp);
            drop(measure -> measure.id().equals(held.id()), stamp);
        }
    }

    @CommandHandler
    void handle(ReportPersisting report, Stamp stamp) {
        CaseRules.reportPersisting(state(), stamp);
        record(new PersistenceReported(report.text()), stamp);
    }

    @CommandHandler
    void handle(Close close, Stamp stamp) {
        if (stamp.acting().isBureau() != (close.outcome() == CaseOutcome.LAPSED)) {
            throw Refusal.forbidden("lapsed-is-the-bureaus");
        }
        CaseRules.close(state(), stamp);
        if (close.outcome().needsCompletedMeasure() && !state().measures().anyCounts()) {
            throw Refusal.conflict("no-completed-measure").under(Provision.RESOLVES_4_2);
        }
        drop(measure -> true, stamp);
        record(new Closed(close.outcome(), close.text()), stamp);
    }

    @CommandHandler
    void handle(Reopen reopen, Stamp stamp) {
        CaseRules.reopen(state(), stamp);
        record(new Reopened(reopen.text()), stamp);
    }

    @CommandHandler
    void handle(ConfirmRecord confirm, Stamp stamp) {
        record(new RecordReviewed(unreviewed(confirm.record(), stamp).id(), Review.CONFIRMED, confirm.text()), stamp);
    }

    @CommandHandler
    void handle(DisownRecord disown, Stamp stamp) {
        RecordedAct act = unreviewed(disown.record(), stamp);
        record(new RecordReviewed(act.id(), Review.DISOWNED, disown.text()), stamp);
        Progress.Closure closure = state().progress().closure();
        if (closure != null && closure.version() == act.version()) {
            record(new Reopened(disown.text()), stamp);
        }
    }

    private RecordedAct unreviewed(String id, Stamp stamp) {
        CaseRules.reviewRecord(state(), stamp);
        List<RecordedAct> open = CaseRules.unreviewed(state(), stamp.party());
        return state().recordedAct(id)
                .filter(open::contains)
                .orElseThrow(() -> Refusal.invalid(
                        "record",
                        "not-one-of",
                        open.stream().map(RecordedAct::id).toList()));
    }

    /** The source comes first: it can make the case urgent, and so shorten the duties of those whom it brings in. */
    private void follow(Route route, @Nullable String text, Stamp stamp) {
        if (route.source() != null) {
            record(new SourceIdentified(route.source(), text), stamp);
        }
        for (Route.Addressee to : route.addressees()) {
            boolean known = state().parties().has(to.party(), to.role())
                    && state().parties()
                            .find(to.party())
                            .orElseThrow()
                            .grounds()
                            .contains(to.ground());
            if (!known) {
                record(new Addressed(to.party(), to.role(), to.ground()), stamp.consequence());
            }
        }
        share(route.entries(), stamp);
    }

    private void share(List<String> entries, Stamp stamp) {
        if (!state().file().entries().containsAll(entries)) {
            record(new EntriesShared(entries), stamp.consequence());
        }
    }

    private void drop(Predicate<Measure> which, Stamp stamp) {
        for (Measure measure : state().measures().where(which.and(Measure::open))) {
            record(new MeasureDropped(measure.id()), stamp.consequence());
        }
    }
}
