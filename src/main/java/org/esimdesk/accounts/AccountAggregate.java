package org.esimdesk.accounts;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.accounts.AccountCommand.ChangeProfile;
import org.esimdesk.accounts.AccountCommand.ChangeRole;
import org.esimdesk.accounts.AccountCommand.Disable;
import org.esimdesk.accounts.AccountCommand.Enable;
import org.esimdesk.accounts.AccountCommand.Invite;
import org.esimdesk.accounts.AccountCommand.IssueLink;
import org.esimdesk.accounts.AccountCommand.SetPassword;
import org.esimdesk.accounts.AccountEvent.Disabled;
import org.esimdesk.accounts.AccountEvent.Enabled;
import org.esimdesk.accounts.AccountEvent.Invited;
import org.esimdesk.accounts.AccountEvent.LinkIssued;
import org.esimdesk.accounts.AccountEvent.PasswordSet;
import org.esimdesk.accounts.AccountEvent.ProfileChanged;
import org.esimdesk.accounts.AccountEvent.RoleChanged;
import org.esimdesk.parties.Party;
import org.esimdesk.parties.Role;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamAggregate;
import org.esimdesk.store.StreamType;

/** Who may manage which account depends on other accounts too, so {@link Management} decides that. */
final class AccountAggregate extends StreamAggregate<Account, AccountEvent> {

    @Override
    protected StreamType<Account, AccountEvent> type() {
        return Account.STREAM;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Invite invite, Stamp stamp) {
        checkRole(invite.party(), invite.role());
        boolean firstManager =
                stamp.party().equals(Party.HOST) && !invite.party().equals(Party.HOST);
        if (firstManager && invite.role() != Role.MANAGER) {
            throw Refusal.invalid("role", "not-one-of", Role.MANAGER);
        }
        start(
                invite.id(),
                new Invited(invite.username(), invite.party(), invite.role(), invite.profile(), firstManager),
                stamp);
    }

    @CommandHandler
    void handle(IssueLink issue, Stamp stamp) {
        state().checkDisabled(false);
        record(new LinkIssued(), stamp);
    }

    @CommandHandler
    void handle(SetPassword set, Stamp stamp) {
        state().checkDisabled(false);
        record(new PasswordSet(), stamp);
    }

    @CommandHandler
    void handle(ChangeProfile change, Stamp stamp) {
        if (!change.profile().equals(state().profile())) {
            record(new ProfileChanged(change.profile()), stamp);
        }
    }

    @CommandHandler
    void handle(ChangeRole change, Stamp stamp) {
        state().checkDisabled(false);
        checkRole(state().party(), change.role());
        if (change.role() == state().role()) {
            throw Refusal.invalid("", "nothing-changed");
        }
        record(new RoleChanged(change.role()), stamp);
    }

    @CommandHandler
    void handle(Disable disable, Stamp stamp) {
        state().checkDisabled(false);
        record(new Disabled(disable.reason()), stamp);
    }

    @CommandHandler
    void handle(Enable enable, Stamp stamp) {
        state().checkDisabled(true);
        record(new Enabled(), stamp);
    }

    private static void checkRole(Party party, Role role) {
        if (!Role.openTo(party).contains(role)) {
            throw Refusal.invalid("role", "not-one-of", Role.openTo(party));
        }
    }
}
