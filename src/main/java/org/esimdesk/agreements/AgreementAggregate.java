package org.esimdesk.agreements;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.agreements.AgreementCommand.Amend;
import org.esimdesk.agreements.AgreementCommand.Enter;
import org.esimdesk.agreements.AgreementCommand.Grant;
import org.esimdesk.agreements.AgreementCommand.Refuse;
import org.esimdesk.agreements.AgreementCommand.Withdraw;
import org.esimdesk.agreements.AgreementEvent.Amended;
import org.esimdesk.agreements.AgreementEvent.Granted;
import org.esimdesk.agreements.AgreementEvent.GrantedDirectly;
import org.esimdesk.agreements.AgreementEvent.Refused;
import org.esimdesk.agreements.AgreementEvent.Requested;
import org.esimdesk.agreements.AgreementEvent.Reviewed;
import org.esimdesk.agreements.AgreementEvent.Withdrawn;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.StreamType;
import org.jspecify.annotations.Nullable;

final class AgreementAggregate extends EntryAggregate<Agreement, AgreementEvent> {
    @Override
    protected StreamType<Agreement, AgreementEvent> type() {
        return Agreement.STREAM;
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
        start(enter.id(), first, metadata);
    }

    @CommandHandler
    void handle(Grant grant, EventMetadata metadata) {
        AgreementRules.decide(state(), metadata);
        record(new Granted(grant.text()), metadata);
    }

    @CommandHandler
    void handle(Refuse refuse, EventMetadata metadata) {
        AgreementRules.decide(state(), metadata);
        record(new Refused(refuse.reason()), metadata);
    }

    @CommandHandler
    void handle(Amend amend, EventMetadata metadata) {
        AgreementRules.amend(state(), metadata);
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
        record(new Withdrawn(withdraw.reason()), metadata);
    }
}
