package org.esimdesk.cases.participation;

import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** What can be asked of a case about who is a party, and the acts that were recorded for one. */
public sealed interface ParticipationCommand {
    record AddParty(
            Party administration, CaseRole role, @Prose String text) implements ParticipationCommand {}

    record ReleaseParty(Party administration, @Prose String text)
            implements ParticipationCommand, CaseGateway.AlwaysPossible {}

    record InformBureau(@Prose String text) implements ParticipationCommand {}

    record RequestAssistance(@Prose String text) implements ParticipationCommand {}

    record ConfirmRecord(String record, @Prose @Nullable String text) implements ParticipationCommand {}

    record DisownRecord(String record, @Prose String text) implements ParticipationCommand {}
}
