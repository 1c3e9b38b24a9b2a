package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * Whom the registers, or the reporter's own hand, bring into a case.
 *
 * @param entries the recorded register entries that it rests on, which the case's parties may then see
 */
record Route(@Nullable SuspectedSource source, List<Addressee> addressees, List<String> entries) {
    static final Route NOWHERE = new Route(null, List.of(), List.of());

    record Addressee(Party party, CaseRole role, RoutingReason ground) {}

    boolean reaches(Party party) {
        return addressees.stream().anyMatch(addressee -> addressee.party.equals(party));
    }
}
