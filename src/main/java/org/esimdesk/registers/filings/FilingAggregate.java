package org.esimdesk.registers.filings;

import static java.util.Objects.requireNonNull;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.filings.FilingCommand.Amend;
import org.esimdesk.registers.filings.FilingCommand.Draft;
import org.esimdesk.registers.filings.FilingCommand.ExamineWith;
import org.esimdesk.registers.filings.FilingCommand.Publish;
import org.esimdesk.registers.filings.FilingCommand.RecordFinding;
import org.esimdesk.registers.filings.FilingCommand.RecordPublication;
import org.esimdesk.registers.filings.FilingCommand.Return;
import org.esimdesk.registers.filings.FilingCommand.SendToBureau;
import org.esimdesk.registers.filings.FilingCommand.Withdraw;
import org.esimdesk.registers.filings.FilingEvent.Amended;
import org.esimdesk.registers.filings.FilingEvent.Drafted;
import org.esimdesk.registers.filings.FilingEvent.Examined;
import org.esimdesk.registers.filings.FilingEvent.Found;
import org.esimdesk.registers.filings.FilingEvent.Published;
import org.esimdesk.registers.filings.FilingEvent.Returned;
import org.esimdesk.registers.filings.FilingEvent.Reviewed;
import org.esimdesk.registers.filings.FilingEvent.Submitted;
import org.esimdesk.registers.filings.FilingEvent.Withdrawn;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

@Aggregate
final class FilingAggregate extends EntryAggregate<Filing, FilingEvent> {
    FilingAggregate() {
        super(Filing.STREAM);
    }

    @Override
    protected FilingEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Draft draft, EventMetadata metadata) {
        start(draft.id(), new Drafted(metadata.acting(), draft.network(), draft.particulars()), metadata);
    }

    @CommandHandler
    void handle(Amend amend, EventMetadata metadata) {
        FilingRules.edit(state(), metadata);
        checkChanges(state().particulars(), amend.particulars());
        // Terminals and authorizations rely on a type's kind.
        if (amend.particulars().station().kind() != state().station().kind()) {
            throw Refusal.invalid("station.kind", "kind-is-fixed");
        }
        record(new Amended(amend.particulars()), metadata);
    }

    @CommandHandler
    void handle(SendToBureau submit, EventMetadata metadata) {
        FilingRules.edit(state(), metadata);
        state().particulars().declarations().checkComplete();
        submit.commitments().checkBoth();
        record(new Submitted(submit.commitments(), submit.text(), submit.assessment()), metadata);
    }

    @CommandHandler
    void handle(Return back, EventMetadata metadata) {
        FilingRules.returnIt(state(), metadata);
        record(new Returned(back.questions()), asBureau(metadata));
    }

    @CommandHandler
    void handle(ExamineWith examine, EventMetadata metadata) {
        FilingRules.examine(state(), metadata);
        if (examine.pfdNotExamined() && state().station().kind() != EsimKind.AERONAUTICAL) {
            throw Refusal.invalid("pfdNotExamined", "aircraft-only").under(Provision.RESOLVES_7);
        }
        Commitments commitments = requireNonNull(state().procedure().commitments());
        record(
                new Examined(
                        Examination.of(examine.assessment(), examine.pfdNotExamined(), commitments), examine.text()),
                asBureau(metadata));
    }

    @CommandHandler
    void handle(RecordFinding decide, EventMetadata metadata) {
        FilingRules.decide(state(), metadata);
        FilingRules.checkPossible(state(), decide.finding());
        Finding calculated = requireNonNull(state().procedure().examination()).calculated();
        if (decide.finding() != calculated && decide.reason() == null) {
            throw Refusal.invalid("reason", "finding-differs", calculated).under(Provision.RESOLVES_1_1_5);
        }
        record(new Found(decide.finding(), decide.reason()), asBureau(metadata));
    }

    @CommandHandler
    void handle(Publish publish, EventMetadata metadata) {
        FilingRules.publish(state(), metadata);
        metadata.checkPast("circularDate", publish.circularDate());
        record(
                new Published(
                        requireNonNull(state().procedure().decision()).finding(),
                        publish.circular(),
                        publish.circularDate()),
                asBureau(metadata));
    }

    @CommandHandler
    void handle(RecordPublication copy, EventMetadata metadata) {
        FilingRules.recordPublication(state(), metadata);
        FilingRules.checkPossible(state(), copy.finding());
        metadata.checkPast("circularDate", copy.circularDate());
        record(new Published(copy.finding(), copy.circular(), copy.circularDate()), asBureau(metadata));
    }

    @CommandHandler
    void handle(Withdraw withdraw, EventMetadata metadata) {
        FilingRules.withdraw(state(), metadata);
        record(new Withdrawn(withdraw.reason()), metadata);
    }

    /** Even on a filing that it recorded for an administration, the Bureau examines as itself. */
    private static EventMetadata asBureau(EventMetadata metadata) {
        return metadata.forParty(Party.BUREAU);
    }
}
