package org.esimdesk.authorizations;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.authorizations.AuthorizationCommand.ChangeTerms;
import org.esimdesk.authorizations.AuthorizationCommand.Enter;
import org.esimdesk.authorizations.AuthorizationCommand.Grant;
import org.esimdesk.authorizations.AuthorizationCommand.Refuse;
import org.esimdesk.authorizations.AuthorizationCommand.Reinstate;
import org.esimdesk.authorizations.AuthorizationCommand.Renew;
import org.esimdesk.authorizations.AuthorizationCommand.Revoke;
import org.esimdesk.authorizations.AuthorizationCommand.Suspend;
import org.esimdesk.authorizations.AuthorizationCommand.SuspendAsMeasure;
import org.esimdesk.authorizations.AuthorizationCommand.Withdraw;
import org.esimdesk.authorizations.AuthorizationEvent.Amended;
import org.esimdesk.authorizations.AuthorizationEvent.AppliedFor;
import org.esimdesk.authorizations.AuthorizationEvent.Granted;
import org.esimdesk.authorizations.AuthorizationEvent.GrantedDirectly;
import org.esimdesk.authorizations.AuthorizationEvent.Refused;
import org.esimdesk.authorizations.AuthorizationEvent.Reinstated;
import org.esimdesk.authorizations.AuthorizationEvent.Renewed;
import org.esimdesk.authorizations.AuthorizationEvent.Reviewed;
import org.esimdesk.authorizations.AuthorizationEvent.Revoked;
import org.esimdesk.authorizations.AuthorizationEvent.Suspended;
import org.esimdesk.authorizations.AuthorizationEvent.SuspendedAsMeasure;
import org.esimdesk.authorizations.AuthorizationEvent.Withdrawn;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamType;
import org.jspecify.annotations.Nullable;

final class AuthorizationAggregate extends EntryAggregate<Authorization, AuthorizationEvent> {
    @Override
    protected StreamType<Authorization, AuthorizationEvent> type() {
        return Authorization.STREAM;
    }

    @Override
    protected AuthorizationEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Enter enter, Stamp stamp) {
        AuthorizationEvent first = stamp.acting().equals(enter.grantor())
                ? new GrantedDirectly(enter.grantor(), enter.notifying(), enter.terms())
                : new AppliedFor(enter.grantor(), enter.notifying(), enter.terms());
        start(enter.id(), first, stamp);
    }

    @CommandHandler
    void handle(Grant grant, Stamp stamp) {
        AuthorizationRules.decide(state(), stamp);
        record(new Granted(grant.text()), stamp);
    }

    @CommandHandler
    void handle(Refuse refuse, Stamp stamp) {
        AuthorizationRules.decide(state(), stamp);
        record(new Refused(refuse.reason()), stamp);
    }

    @CommandHandler
    void handle(Withdraw withdraw, Stamp stamp) {
        AuthorizationRules.withdraw(state(), stamp);
        record(new Withdrawn(withdraw.reason()), stamp);
    }

    @CommandHandler
    void handle(ChangeTerms change, Stamp stamp) {
        AuthorizationRules.amend(state(), stamp);
        boolean changesOnlyThePast =
                change.correction() && state().termsOverTime().steps().size() > 1;
        if (!changesOnlyThePast) {
            checkChanges(state().terms(), change.terms());
        }
        record(new Amended(change.terms(), change.correction(), change.reason()), stamp);
    }

    @CommandHandler
    void handle(Renew renew, Stamp stamp) {
        AuthorizationRules.renew(state(), stamp);
        if (!renew.validUntil().isAfter(state().terms().validUntil())) {
            throw Refusal.invalid("validUntil", "not-later", state().terms().validUntil());
        }
        record(new Renewed(renew.validUntil(), renew.text()), stamp);
    }

    @CommandHandler
    void handle(Suspend suspend, Stamp stamp) {
        AuthorizationRules.suspend(state(), stamp);
        record(new Suspended(suspend.reason()), stamp);
    }

    @CommandHandler
    void handle(SuspendAsMeasure suspend, Stamp stamp) {
        AuthorizationRules.suspend(state(), stamp);
        record(new SuspendedAsMeasure(), stamp);
    }

    @CommandHandler
    void handle(Reinstate reinstate, Stamp stamp) {
        AuthorizationRules.reinstate(state(), stamp);
        record(new Reinstated(reinstate.reason()), stamp);
    }

    @CommandHandler
    void handle(Revoke revoke, Stamp stamp) {
        AuthorizationRules.revoke(state(), stamp);
        record(new Revoked(revoke.reason()), stamp);
    }
}
