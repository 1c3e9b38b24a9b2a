package org.esimdesk.registers.agreements;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.agreements.AgreementCommand.Amend;
import org.esimdesk.registers.agreements.AgreementCommand.Enter;
import org.esimdesk.registers.agreements.AgreementCommand.Grant;
import org.esimdesk.registers.agreements.AgreementCommand.Refuse;
import org.esimdesk.registers.agreements.AgreementCommand.Withdraw;
import org.esimdesk.registers.agreements.AgreementEvent.Amended;
import org.esimdesk.registers.agreements.AgreementEvent.Granted;
import org.esimdesk.registers.agreements.AgreementEvent.GrantedDirectly;
import org.esimdesk.registers.agreements.AgreementEvent.Refused;
import org.esimdesk.registers.agreements.AgreementEvent.Requested;
import org.esimdesk.registers.agreements.AgreementEvent.Reviewed;
import org.esimdesk.registers.agreements.AgreementEvent.Withdrawn;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

@Aggregate
final class AgreementAggregate extends EntryAggregate<Agreement, AgreementEvent> {
    AgreementAggregate() {
        super(Agreement.STREAM);
    }

    @Override
    protected AgreementEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Enter enter, EventMetadata metadata) {
        AgreementEvent first = metadata.acting().equals(enter.grantor())
                ? new GrantedDirectly(enter.grantor(), enter.notifying(), enter.network(), enter.terms())
                : new Requested(enter.grantor(), enter.notifying(), enter.network(), enter.terms());
        if (first instanceof Requested && !enter.terms().days().end().isAfter(metadata.occurredAt())) {
            throw Refusal.invalid("validUntil", "period-has-ended");
        }
        start(enter.id(), first, metadata);
    }

    @CommandHandler
    void handle(Grant grant, EventMetadata metadata) {
        AgreementRules.decide(state(), metadata);
        metadata.checkNotBefore(state().earliestAct());
        record(new Granted(grant.text()), metadata);
    }

    @CommandHandler
    void handle(Refuse refuse, EventMetadata metadata) {
        AgreementRules.decide(state(), metadata);
        metadata.checkNotBefore(state().earliestAct());
        record(new Refused(refuse.reason()), metadata);
    }

    @CommandHandler
    void handle(Amend amend, EventMetadata metadata) {
        AgreementRules.amend(state(), metadata);
        metadata.checkNotBefore(state().earliestAct());
        if (amend.terms().kind() != state().terms().kind()) {
            throw Refusal.invalid("kind", "kind-is-fixed");
        }
        if (!amend.correction() || state().termsOverTime().steps().size() == 1) {
            checkChanges(state().terms(), amend.terms());
        }
        record(new Amended(amend.terms(), amend.correction(), amend.reason()), metadata);
    }

    @CommandHandler
    void handle(Withdraw withdraw, EventMetadata metadata) {
        AgreementRules.withdraw(state(), metadata);
        metadata.checkNotBefore(state().earliestAct());
        record(new Withdrawn(withdraw.reason()), metadata);
    }
}
