package org.esimdesk.cases.model;

import java.util.List;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * Whom the registers, or the reporter's own hand, bring into a case.
 *
 * @param entries the recorded register entries that it rests on, which the case's parties may then see
 */
public record Route(@Nullable SuspectedSource source, List<Addressee> addressees, List<String> entries) {
    public static final Route NOWHERE = new Route(null, List.of(), List.of());

    public record Addressee(Party party, CaseRole role, RoutingReason ground) {}

    public boolean reaches(Party party) {
        return addressees.stream().anyMatch(addressee -> addressee.party.equals(party));
    }

    /** Naming a known source again keeps what the registers said of it then, whatever has been entered there since. */
    public Route keeping(List<SuspectedSource> known) {
        SuspectedSource named = source;
        return named == null
                ? this
                : new Route(
                        known.stream()
                                .filter(named::sameAs)
                                .findFirst()
                                .map(named::judgedAs)
                                .orElse(named),
                        addressees,
                        entries);
    }
}
