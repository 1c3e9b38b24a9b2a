package org.esimdesk.registers.authorizations;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.authorizations.AuthorizationCommand.ChangeTerms;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Enter;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Grant;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Refuse;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Reinstate;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Renew;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Revoke;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Suspend;
import org.esimdesk.registers.authorizations.AuthorizationCommand.SuspendAsMeasure;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Withdraw;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Amended;
import org.esimdesk.registers.authorizations.AuthorizationEvent.AppliedFor;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Granted;
import org.esimdesk.registers.authorizations.AuthorizationEvent.GrantedDirectly;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Refused;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Reinstated;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Renewed;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Reviewed;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Revoked;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Suspended;
import org.esimdesk.registers.authorizations.AuthorizationEvent.SuspendedAsMeasure;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Withdrawn;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

@Aggregate
final class AuthorizationAggregate extends EntryAggregate<Authorization, AuthorizationEvent> {
    AuthorizationAggregate() {
        super(Authorization.STREAM);
    }

    @Override
    protected AuthorizationEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Enter enter, EventMetadata metadata) {
        AuthorizationEvent first = metadata.acting().equals(enter.grantor())
                ? new GrantedDirectly(enter.grantor(), enter.notifying(), enter.terms())
                : new AppliedFor(enter.grantor(), enter.notifying(), enter.terms());
        if (first instanceof AppliedFor && !enter.terms().end().isAfter(metadata.occurredAt())) {
            throw Refusal.invalid("validUntil", "period-has-ended");
        }
        start(enter.id(), first, metadata);
        if (enter.unasked()) {
            record(new AuthorizationEvent.AcceptanceAwaited(true), metadata.consequence());
        }
    }

    @CommandHandler
    void handle(Grant grant, EventMetadata metadata) {
        AuthorizationRules.decide(state(), metadata);
        record(new Granted(grant.text()), metadata);
    }

    @CommandHandler
    void handle(AuthorizationCommand.Accept accept, EventMetadata metadata) {
        AuthorizationRules.accept(state(), metadata);
        record(new AuthorizationEvent.Accepted(accept.text()), metadata);
    }

    @CommandHandler
    void handle(AuthorizationCommand.Contest contest, EventMetadata metadata) {
        AuthorizationRules.contest(state(), metadata);
        record(new AuthorizationEvent.Contested(contest.reason()), metadata);
    }

    @CommandHandler
    void handle(Refuse refuse, EventMetadata metadata) {
        AuthorizationRules.decide(state(), metadata);
        record(new Refused(refuse.reason()), metadata);
    }

    @CommandHandler
    void handle(Withdraw withdraw, EventMetadata metadata) {
        AuthorizationRules.withdraw(state(), metadata);
        record(new Withdrawn(withdraw.reason()), metadata);
    }

    @CommandHandler
    void handle(ChangeTerms change, EventMetadata metadata) {
        AuthorizationRules.amend(state(), metadata);
        if (state().standing() == Standing.REVOKED
                && !change.correction()
                && change.terms().end().isAfter(state().terms().end())) {
            throw Refusal.conflict("wrong-status", Standing.REVOKED);
        }
        boolean changesOnlyThePast =
                change.correction() && state().termsOverTime().steps().size() > 1;
        if (!changesOnlyThePast) {
            checkChanges(state().terms(), change.terms());
        }
        if (change.unasked()
                && state().acceptance().settled()
                && state().acceptance().fallsShortOf(change.terms())) {
            record(new AuthorizationEvent.AcceptanceAwaited(false), metadata.consequence());
        }
        record(new Amended(change.terms(), change.correction(), change.reason()), metadata);
    }

    @CommandHandler
    void handle(Renew renew, EventMetadata metadata) {
        AuthorizationRules.renew(state(), metadata);
        if (!renew.validUntil().isAfter(state().terms().validUntil())) {
            throw Refusal.invalid("validUntil", "not-later", state().terms().validUntil());
        }
        record(new Renewed(renew.validUntil(), renew.text()), metadata);
    }

    @CommandHandler
    void handle(Suspend suspend, EventMetadata metadata) {
        AuthorizationRules.suspend(state(), metadata);
        record(new Suspended(suspend.reason()), metadata);
    }

    @CommandHandler
    void handle(SuspendAsMeasure suspend, EventMetadata metadata) {
        AuthorizationRules.suspend(state(), metadata);
        record(new SuspendedAsMeasure(), metadata);
    }

    @CommandHandler
    void handle(Reinstate reinstate, EventMetadata metadata) {
        AuthorizationRules.reinstate(state(), metadata);
        record(new Reinstated(reinstate.reason()), metadata);
    }

    @CommandHandler
    void handle(Revoke revoke, EventMetadata metadata) {
        AuthorizationRules.revoke(state(), metadata);
        record(new Revoked(revoke.reason()), metadata);
    }
}
