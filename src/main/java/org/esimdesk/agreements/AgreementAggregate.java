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
import org.esimdesk.store.Stamp;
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
    void handle(Enter enter, Stamp stamp) {
        AgreementEvent first = stamp.acting().equals(enter.grantor())
                ? new GrantedDirectly(enter.grantor(), enter.notifying(), enter.network(), enter.terms())
                : new Requested(enter.grantor(), enter.notifying(), enter.network(), enter.terms());
        start(enter.id(), first, stamp);
    }

    @CommandHandler
    void handle(Grant grant, Stamp stamp) {
        AgreementRules.decide(state(), stamp);
        record(new Granted(grant.text()), stamp);
    }

    @CommandHandler
    void handle(Refuse refuse, Stamp stamp) {
        AgreementRules.decide(state(), stamp);
        record(new Refused(refuse.reason()), stamp);
    }

    @CommandHandler
    void handle(Amend amend, Stamp stamp) {
        AgreementRules.amend(state(), stamp);
        if (amend.terms().kind() != state().terms().kind()) {
            throw Refusal.invalid("kind", "kind-is-fixed");
        }
        if (!amend.correction() || state().termsOverTime().steps().size() == 1) {
            checkChanges(state().terms(), amend.terms());
        }
        record(new Amended(amend.terms(), amend.correction(), amend.reason()), stamp);
    }

    @CommandHandler
    void handle(Withdraw withdraw, Stamp stamp) {
        AgreementRules.withdraw(state(), stamp);
        record(new Withdrawn(withdraw.reason()), stamp);
    }
}
