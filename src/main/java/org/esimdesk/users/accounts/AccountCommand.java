package org.esimdesk.users.accounts;

import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.users.openid.Identity;
import org.jspecify.annotations.Nullable;

public sealed interface AccountCommand {

    record Invite(String id, String username, Party party, Role role, Profile profile) implements AccountCommand {}

    record IssueLink() implements AccountCommand {}

    record SetPassword() implements AccountCommand {}

    record ChangeProfile(@Inline Profile profile) implements AccountCommand {}

    record ChangeRole(Role role) implements AccountCommand {}

    record Disable(@Prose @Nullable String reason) implements AccountCommand {}

    record Enable() implements AccountCommand {}

    record RequireSecondStep() implements AccountCommand {}

    record WaiveSecondStep() implements AccountCommand {}

    record EnrolSecondStep() implements AccountCommand {}

    record RemoveSecondStep() implements AccountCommand {}

    record ResetSecondStep(@Prose @Nullable String reason) implements AccountCommand {}

    record UseRecoveryCode() implements AccountCommand {}

    record RenewRecoveryCodes() implements AccountCommand {}

    record LinkIdentity(Identity identity) implements AccountCommand {}

    record UnlinkIdentity() implements AccountCommand {}
}
