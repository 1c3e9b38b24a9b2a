package org.esimdesk.users.accounts;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.AccountCommand.ChangeProfile;
import org.esimdesk.users.accounts.AccountCommand.ChangeRole;
import org.esimdesk.users.accounts.AccountCommand.Disable;
import org.esimdesk.users.accounts.AccountCommand.Enable;
import org.esimdesk.users.accounts.AccountCommand.EnrolSecondStep;
import org.esimdesk.users.accounts.AccountCommand.Invite;
import org.esimdesk.users.accounts.AccountCommand.IssueLink;
import org.esimdesk.users.accounts.AccountCommand.LinkIdentity;
import org.esimdesk.users.accounts.AccountCommand.RemoveSecondStep;
import org.esimdesk.users.accounts.AccountCommand.RenewRecoveryCodes;
import org.esimdesk.users.accounts.AccountCommand.RequireSecondStep;
import org.esimdesk.users.accounts.AccountCommand.ResetSecondStep;
import org.esimdesk.users.accounts.AccountCommand.SetPassword;
import org.esimdesk.users.accounts.AccountCommand.UnlinkIdentity;
import org.esimdesk.users.accounts.AccountCommand.UseRecoveryCode;
import org.esimdesk.users.accounts.AccountCommand.WaiveSecondStep;
import org.esimdesk.users.accounts.AccountEvent.Disabled;
import org.esimdesk.users.accounts.AccountEvent.Enabled;
import org.esimdesk.users.accounts.AccountEvent.IdentityLinked;
import org.esimdesk.users.accounts.AccountEvent.IdentityUnlinked;
import org.esimdesk.users.accounts.AccountEvent.Invited;
import org.esimdesk.users.accounts.AccountEvent.LinkIssued;
import org.esimdesk.users.accounts.AccountEvent.PasswordSet;
import org.esimdesk.users.accounts.AccountEvent.ProfileChanged;
import org.esimdesk.users.accounts.AccountEvent.RecoveryCodeUsed;
import org.esimdesk.users.accounts.AccountEvent.RecoveryCodesRenewed;
import org.esimdesk.users.accounts.AccountEvent.RoleChanged;
import org.esimdesk.users.accounts.AccountEvent.SecondStepEnrolled;
import org.esimdesk.users.accounts.AccountEvent.SecondStepRemoved;
import org.esimdesk.users.accounts.AccountEvent.SecondStepRequired;
import org.esimdesk.users.accounts.AccountEvent.SecondStepReset;
import org.esimdesk.users.accounts.AccountEvent.SecondStepWaived;

/** Who may manage which account depends on other accounts too, so {@link AccountManagement} decides that. */
@Aggregate
final class AccountAggregate extends StreamAggregate<Account, AccountEvent> {

    AccountAggregate() {
        super(Account.STREAM);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Invite invite, EventMetadata metadata) {
        checkRole(invite.party(), invite.role());
        boolean firstManager =
                metadata.party().equals(Party.HOST) && !invite.party().equals(Party.HOST);
        if (firstManager && invite.role() != Role.MANAGER) {
            throw Refusal.invalid("role", "not-one-of", Role.MANAGER);
        }
        start(
                invite.id(),
                new Invited(invite.username(), invite.party(), invite.role(), invite.profile(), firstManager),
                metadata);
    }

    @CommandHandler
    void handle(IssueLink issue, EventMetadata metadata) {
        state().checkDisabled(false);
        record(new LinkIssued(), metadata);
    }

    @CommandHandler
    void handle(SetPassword set, EventMetadata metadata) {
        state().checkDisabled(false);
        record(new PasswordSet(), metadata);
    }

    @CommandHandler
    void handle(ChangeProfile change, EventMetadata metadata) {
        if (!change.profile().equals(state().profile())) {
            record(new ProfileChanged(change.profile()), metadata);
        }
    }

    @CommandHandler
    void handle(ChangeRole change, EventMetadata metadata) {
        state().checkDisabled(false);
        checkRole(state().party(), change.role());
        if (change.role() == state().role()) {
            throw Refusal.invalid("", "nothing-changed");
        }
        record(new RoleChanged(change.role()), metadata);
    }

    @CommandHandler
    void handle(Disable disable, EventMetadata metadata) {
        state().checkDisabled(false);
        record(new Disabled(disable.reason()), metadata);
    }

    @CommandHandler
    void handle(Enable enable, EventMetadata metadata) {
        state().checkDisabled(true);
        record(new Enabled(), metadata);
    }

    @CommandHandler
    void handle(RequireSecondStep require, EventMetadata metadata) {
        state().secondStep().checkRequired(false);
        record(new SecondStepRequired(), metadata);
    }

    @CommandHandler
    void handle(WaiveSecondStep waive, EventMetadata metadata) {
        state().secondStep().checkRequired(true);
        record(new SecondStepWaived(), metadata);
    }

    @CommandHandler
    void handle(EnrolSecondStep enrol, EventMetadata metadata) {
        state().checkDisabled(false);
        state().secondStep().checkOn(false);
        record(new SecondStepEnrolled(), metadata);
    }

    @CommandHandler
    void handle(RemoveSecondStep remove, EventMetadata metadata) {
        state().secondStep().checkOn(true);
        record(new SecondStepRemoved(), metadata);
    }

    @CommandHandler
    void handle(ResetSecondStep reset, EventMetadata metadata) {
        state().secondStep().checkOn(true);
        record(new SecondStepReset(reset.reason()), metadata);
    }

    @CommandHandler
    void handle(UseRecoveryCode use, EventMetadata metadata) {
        state().secondStep().checkOn(true);
        record(new RecoveryCodeUsed(), metadata);
    }

    @CommandHandler
    void handle(RenewRecoveryCodes renew, EventMetadata metadata) {
        state().secondStep().checkOn(true);
        record(new RecoveryCodesRenewed(), metadata);
    }

    @CommandHandler
    void handle(LinkIdentity link, EventMetadata metadata) {
        state().checkDisabled(false);
        state().checkLinked(false);
        record(new IdentityLinked(link.identity().issuer(), link.identity().subject()), metadata);
    }

    @CommandHandler
    void handle(UnlinkIdentity unlink, EventMetadata metadata) {
        state().checkLinked(true);
        record(new IdentityUnlinked(), metadata);
    }

    private static void checkRole(Party party, Role role) {
        if (!Role.openTo(party).contains(role)) {
            throw Refusal.invalid("role", "not-one-of", Role.openTo(party));
        }
    }
}
