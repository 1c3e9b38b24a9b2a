package org.esimdesk.cases.views;

import java.time.Instant;
import java.util.List;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.resources.ListItem;
import org.jspecify.annotations.Nullable;

/**
 * A case as a list shows it to one party.
 *
 * @param released the reader has been released, and this is the case as it stood then
 * @param partyIds the active parties
 * @param ownDueAt when the reader's next duty is due
 * @param overdue that time has passed
 */
public record CaseSummary(
        String id,
        String reference,
        String title,
        Stage state,
        boolean urgent,
        boolean released,
        Instant reportedAt,
        Instant changedAt,
        List<Party> partyIds,
        @Nullable Instant ownDueAt,
        boolean overdue,
        @Nullable Ref assignee)
        implements ListItem {
    /** What a list points out about a case. */
    public enum Mark {
        URGENT,
        OVERDUE,
        RELEASED
    }

    public static Phrase name(String reference, String title) {
        return Phrase.of("cases.name", reference, title);
    }

    public @Nullable Mark urgency() {
        return urgent ? Mark.URGENT : null;
    }

    /** The administrations by their symbols, and the Bureau. */
    public List<Object> administrations() {
        return partyIds.stream()
                .filter(party -> !party.isOperator())
                .<Object>map(party -> party.isBureau() ? party : party.id())
                .toList();
    }

    public @Nullable Object due() {
        if (released) {
            return Mark.RELEASED;
        }
        return overdue ? Mark.OVERDUE : ownDueAt;
    }

    CaseSummary assignedTo(@Nullable Ref colleague) {
        return new CaseSummary(
                id,
                reference,
                title,
                state,
                urgent,
                released,
                reportedAt,
                changedAt,
                partyIds,
                ownDueAt,
                overdue,
                colleague);
    }
}
