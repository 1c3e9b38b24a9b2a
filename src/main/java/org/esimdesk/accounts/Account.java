package org.esimdesk.accounts;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.esimdesk.accounts.AccountEvent.Disabled;
import org.esimdesk.accounts.AccountEvent.Enabled;
import org.esimdesk.accounts.AccountEvent.Invited;
import org.esimdesk.accounts.AccountEvent.PasswordSet;
import org.esimdesk.accounts.AccountEvent.ProfileChanged;
import org.esimdesk.accounts.AccountEvent.RoleChanged;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.parties.Role;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.StreamType;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;

/**
 * A person's account with one party.
 *
 * @param generation counts new passwords and disablings; a sign-in from an earlier generation is over
 */
record Account(Origin origin, Role role, Profile profile, boolean accepted, boolean disabled, int generation) {

    static final StreamType<Account, AccountEvent> STREAM =
            new StreamType<>("account", AccountEvent.class, AccountAggregate.class, Account::after, Account::rows);

    enum AccountStatus {
        INVITED,
        ACTIVE,
        DISABLED
    }

    record Origin(String id, String username, Party party, Instant invitedAt, boolean firstManager) {}

    /** @param managedBy the party whose managers look after it: for an operator, its administration */
    record AccountRow(
            String id,
            String username,
            Party party,
            Party managedBy,
            Role role,
            AccountStatus status,
            boolean firstManager,
            String searchKey) {}

    String id() {
        return origin.id();
    }

    Party party() {
        return origin.party();
    }

    AccountStatus status() {
        if (disabled) {
            return AccountStatus.DISABLED;
        }
        return accepted ? AccountStatus.ACTIVE : AccountStatus.INVITED;
    }

    Actor actor(boolean readOnly) {
        return new Actor(id(), profile.name(), party(), role, profile.language(), profile.timeZone(), readOnly);
    }

    void checkDisabled(boolean expected) {
        if (disabled != expected) {
            throw Refusal.conflict("wrong-status", status());
        }
    }

    private static Account after(@Nullable Account before, Recorded<AccountEvent> recorded) {
        AccountEvent event = recorded.event();
        if (event instanceof Invited invited) {
            Instant at = recorded.stamp().recordedAt();
            Origin origin =
                    new Origin(recorded.stream(), invited.username(), invited.party(), at, invited.firstManager());
            return new Account(origin, invited.role(), invited.profile(), false, false, 0);
        }
        Account was = requireNonNull(before);
        return new Account(
                was.origin,
                event instanceof RoleChanged changed ? changed.role() : was.role,
                event instanceof ProfileChanged changed ? changed.profile() : was.profile,
                was.accepted || event instanceof PasswordSet,
                event instanceof Disabled || (was.disabled && !(event instanceof Enabled)),
                was.generation + (event instanceof PasswordSet || event instanceof Disabled ? 1 : 0));
    }

    private List<Record> rows() {
        return List.of(new AccountRow(
                id(),
                origin.username(),
                party(),
                party().answerable(),
                role,
                status(),
                origin.firstManager(),
                TypedText.searchKey(profile.name() + " " + origin.username())));
    }
}
