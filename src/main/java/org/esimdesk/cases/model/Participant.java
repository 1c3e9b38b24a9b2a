package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.List;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * One party of a case.
 *
 * @param frozen present once it has been released: the case as it last saw it
 */
public record Participant(
        Party party,
        List<CaseRole> roles,
        List<RoutingReason> grounds,
        @Nullable Instant acknowledgedAt,
        @Nullable Ref contactPoint,
        @Nullable CaseOutline frozen) {
    public boolean active() {
        return frozen == null;
    }

    public boolean responding() {
        return active() && roles.stream().anyMatch(CaseRole::responding);
    }

    /** A party that comes back has only the roles that bring it back. */
    Participant joining(CaseRole role, RoutingReason ground) {
        List<CaseRole> all = ImmutableLists.union(active() ? roles : List.of(), List.of(role)).stream()
                .sorted()
                .toList();
        return new Participant(
                party,
                all,
                ImmutableLists.union(active() ? grounds : List.of(), List.of(ground)),
                acknowledgedAt,
                contactPoint,
                null);
    }

    /** The affected administration stays for good, and only stops responding. */
    Participant released(CaseOutline last) {
        return roles.contains(CaseRole.AFFECTED)
                ? new Participant(
                        party,
                        List.of(CaseRole.AFFECTED),
                        List.of(RoutingReason.of(RoutingReason.Basis.REPORTED)),
                        acknowledgedAt,
                        contactPoint,
                        null)
                : new Participant(party, roles, grounds, acknowledgedAt, contactPoint, last);
    }

    Participant acknowledged(@Nullable Instant at) {
        return new Participant(party, roles, grounds, at, contactPoint, frozen);
    }

    Participant reachedAt(@Nullable Ref contact) {
        return new Participant(party, roles, grounds, acknowledgedAt, contact, frozen);
    }
}
