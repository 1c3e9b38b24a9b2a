package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.List;
import org.esimdesk.shared.parties.Party;

/**
 * What a list needs of a case at one version. A released party keeps the one from its release, since it sees nothing later.
 *
 * @param parties the active ones
 * @param entries the recorded register entries that its parties could see by then
 */
public record CaseOutline(
        String title,
        List<Party> parties,
        long version,
        Instant changedAt,
        Stage stage,
        boolean urgent,
        String searchKey,
        List<String> entries,
        Facets facets) {
    CaseOutline withParties(List<Party> remaining) {
        return new CaseOutline(title, remaining, version, changedAt, stage, urgent, searchKey, entries, facets);
    }
}
