package org.esimdesk.users.accounts;

import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.jspecify.annotations.Nullable;

/** All that can happen to an account. Passwords, links, tokens, keys and codes are never in it. */
sealed interface AccountEvent {

    /** @param firstManager a system administrator invited it, because its party had no manager */
    record Invited(String username, Party party, Role role, Profile profile, boolean firstManager)
            implements AccountEvent {}

    record LinkIssued() implements AccountEvent {}

    /** Setting the first password also accepts the invitation, as linking an identity does. */
    record PasswordSet() implements AccountEvent {}

    record ProfileChanged(Profile profile) implements AccountEvent {}

    record RoleChanged(Role role) implements AccountEvent {}

    record Disabled(@Prose @Nullable String reason) implements AccountEvent {}

    record Enabled() implements AccountEvent {}

    record SecondStepRequired() implements AccountEvent {}

    record SecondStepWaived() implements AccountEvent {}

    record SecondStepEnrolled() implements AccountEvent {}

    /** The account's owner removed the authenticator app, and gave a code to do so. */
    record SecondStepRemoved() implements AccountEvent {}

    /** A manager, or a command at the server, removed the authenticator app without a code. */
    record SecondStepReset(@Prose @Nullable String reason) implements AccountEvent {}

    record RecoveryCodeUsed() implements AccountEvent {}

    record RecoveryCodesRenewed() implements AccountEvent {}

    record IdentityLinked(String issuer, @Internal String subject) implements AccountEvent {}

    record IdentityUnlinked() implements AccountEvent {}
}
