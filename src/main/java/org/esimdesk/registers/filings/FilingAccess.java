package org.esimdesk.registers.filings;

import java.util.Optional;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** A draft is its keeper's alone; the Bureau and the operator see what was submitted; everybody sees what was published. */
@Component
class FilingAccess {
    private final Networks networks;

    FilingAccess(Networks networks) {
        this.networks = networks;
    }

    static Condition visibleTo(Party party) {
        return insider(party).or(Condition.where("v.first_published > 0"));
    }

    static Condition eventsVisibleTo(Party party) {
        String within = "e.sequence_number + 1 BETWEEN v.first_%1$s AND v.last_%1$s";
        return keeper(party)
                .or(sharing(party).and(Condition.where(within.formatted("shared"))))
                .or(Condition.where(within.formatted("published")));
    }

    /** To an outsider, a filing that is being examined again is still a published one. */
    static Condition hasStatus(Party party, String status) {
        return insider(party)
                .inside("(CASE WHEN %s THEN v.status WHEN v.status = 'withdrawn' THEN v.status ELSE 'published' END)")
                .is(status);
    }

    /** Empty for its keeper, who sees all of it. */
    Optional<VisibleVersions> sight(Party party, Filing filing) {
        if (filing.keptBy(party)) {
            return Optional.empty();
        }
        boolean sharing = party.isBureau()
                || (party.isOperator()
                        && party.equals(networks.get(filing.network().id()).operator()));
        return Optional.of(sharing ? filing.shared() : filing.published());
    }

    private static Condition insider(Party party) {
        return keeper(party).or(sharing(party));
    }

    private static Condition keeper(Party party) {
        return Condition.where("v.owner = ? OR v.recorded_by = ?", party, party);
    }

    private static Condition sharing(Party party) {
        Condition concerned = party.isBureau() ? Condition.ALWAYS : Networks.runBy("v.network", party);
        return concerned.and(Condition.where("v.first_shared > 0")).and(EntryAccess.holdingForAll());
    }
}
