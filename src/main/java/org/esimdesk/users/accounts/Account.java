package org.esimdesk.users.accounts;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Set;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.AccountEvent.Disabled;
import org.esimdesk.users.accounts.AccountEvent.Enabled;
import org.esimdesk.users.accounts.AccountEvent.IdentityLinked;
import org.esimdesk.users.accounts.AccountEvent.IdentityUnlinked;
import org.esimdesk.users.accounts.AccountEvent.Invited;
import org.esimdesk.users.accounts.AccountEvent.PasswordSet;
import org.esimdesk.users.accounts.AccountEvent.ProfileChanged;
import org.esimdesk.users.accounts.AccountEvent.RoleChanged;
import org.esimdesk.users.accounts.AccountEvent.SecondStepEnrolled;
import org.esimdesk.users.accounts.AccountEvent.SecondStepRemoved;
import org.esimdesk.users.accounts.AccountEvent.SecondStepReset;
import org.esimdesk.users.openid.Identity;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/**
 * A person's account with one party.
 *
 * @param generation goes up when the account is disabled or its credentials change, which ends all earlier sign-ins
 */
public record Account(
        Origin origin,
        Role role,
        Profile profile,
        boolean accepted,
        boolean disabled,
        SecondStep secondStep,
        @Nullable Identity identity,
        int generation)
        implements Indexed {

    public static final StreamType<Account, AccountEvent> STREAM =
            new StreamType<>("account", AccountEvent.class, Account::after);

    private static final Set<Class<? extends AccountEvent>> ENDING_SIGN_INS = Set.of(
            PasswordSet.class,
            Disabled.class,
            SecondStepEnrolled.class,
            SecondStepRemoved.class,
            SecondStepReset.class,
            IdentityLinked.class,
            IdentityUnlinked.class);

    enum AccountStatus {
        INVITED,
        ACTIVE,
        DISABLED
    }

    public record Origin(String id, String username, Party party, Instant invitedAt, boolean firstManager) {}

    public String id() {
        return origin.id();
    }

    public Party party() {
        return origin.party();
    }

    AccountStatus status() {
        if (disabled) {
            return AccountStatus.DISABLED;
        }
        return accepted ? AccountStatus.ACTIVE : AccountStatus.INVITED;
    }

    public Actor actor(boolean readOnly) {
        return new Actor(id(), profile.name(), party(), role, profile.language(), profile.timeZone(), readOnly);
    }

    void checkDisabled(boolean expected) {
        if (disabled != expected) {
            throw Refusal.conflict("wrong-status", status());
        }
    }

    public void checkLinked(boolean expected) {
        if (expected && identity == null) {
            throw Refusal.conflict("no-identity");
        }
        if (!expected && identity != null) {
            throw Refusal.conflict("has-identity");
        }
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(profile.name() + " " + origin.username());
    }

    private static Account after(@Nullable Account before, RecordedEvent<AccountEvent> recorded) {
        AccountEvent event = recorded.event();
        if (event instanceof Invited invited) {
            Instant at = recorded.metadata().recordedAt();
            Origin origin =
                    new Origin(recorded.stream(), invited.username(), invited.party(), at, invited.firstManager());
            return new Account(origin, invited.role(), invited.profile(), false, false, SecondStep.OFF, null, 0);
        }
        Account was = requireNonNull(before);
        return new Account(
                was.origin,
                event instanceof RoleChanged changed ? changed.role() : was.role,
                event instanceof ProfileChanged changed ? changed.profile() : was.profile,
                was.accepted || event instanceof PasswordSet || event instanceof IdentityLinked,
                event instanceof Disabled || (was.disabled && !(event instanceof Enabled)),
                was.secondStep.after(event),
                was.identityAfter(event),
                was.generation + (ENDING_SIGN_INS.contains(event.getClass()) ? 1 : 0));
    }

    private @Nullable Identity identityAfter(AccountEvent event) {
        if (event instanceof IdentityLinked linked) {
            return new Identity(linked.issuer(), linked.subject());
        }
        return event instanceof IdentityUnlinked ? null : identity;
    }
}
