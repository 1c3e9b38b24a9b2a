package org.esimdesk.registers.authorizations;

import java.time.LocalDate;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

sealed interface AuthorizationCommand {
    /**
     * An application, unless the grantor itself is acting.
     *
     * @param unasked by a party that does not speak for the network
     */
    record Enter(String id, Party grantor, Party notifying, AuthorizationTerms terms, boolean unasked)
            implements AuthorizationCommand {}

    record Grant(@Prose @Nullable String text) implements AuthorizationCommand {}

    record Accept(@Prose @Nullable String text) implements AuthorizationCommand {}

    record Contest(@Prose String reason) implements AuthorizationCommand {}

    record Refuse(@Prose String reason) implements AuthorizationCommand {}

    record Withdraw(@Prose String reason) implements AuthorizationCommand {}

    record ChangeTerms(AuthorizationTerms terms, boolean correction, String reason, boolean unasked)
            implements AuthorizationCommand {}

    record Renew(LocalDate validUntil, @Prose @Nullable String text) implements AuthorizationCommand {}

    record Suspend(@Prose String reason) implements AuthorizationCommand {}

    record SuspendAsMeasure() implements AuthorizationCommand {}

    record Reinstate(@Prose String reason) implements AuthorizationCommand {}

    record Revoke(@Prose String reason) implements AuthorizationCommand {}
}
