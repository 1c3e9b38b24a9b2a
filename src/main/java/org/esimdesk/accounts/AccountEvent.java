package org.esimdesk.accounts;

import org.esimdesk.fields.Prose;
import org.esimdesk.parties.Party;
import org.esimdesk.parties.Role;
import org.jspecify.annotations.Nullable;

/** All that can happen to an account. Passwords, links and tokens are never in it. */
sealed interface AccountEvent {

    /** @param firstManager a system administrator invited it, because its party had no manager */
    record Invited(String username, Party party, Role role, Profile profile, boolean firstManager)
            implements AccountEvent {}

    record LinkIssued() implements AccountEvent {}

    /** The first one accepts the invitation. */
    record PasswordSet() implements AccountEvent {}

    record ProfileChanged(Profile profile) implements AccountEvent {}

    record RoleChanged(Role role) implements AccountEvent {}

    record Disabled(@Prose @Nullable String reason) implements AccountEvent {}

    record Enabled() implements AccountEvent {}
}
