package org.esimdesk.registers.agreements;

import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

sealed interface AgreementCommand {
    /** A request, unless the grantor itself is acting. */
    record Enter(String id, Party grantor, Party notifying, Ref network, AgreementTerms terms)
            implements AgreementCommand {}

    record Grant(@Prose @Nullable String text) implements AgreementCommand {}

    record Refuse(@Prose String reason) implements AgreementCommand {}

    record Amend(
            @Inline AgreementTerms terms,
            boolean correction,
            @Prose String reason) implements AgreementCommand {}

    record Withdraw(@Prose String reason) implements AgreementCommand {}
}
