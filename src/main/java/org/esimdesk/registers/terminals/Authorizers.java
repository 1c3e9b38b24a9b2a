package org.esimdesk.registers.terminals;

import java.time.Instant;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.shared.parties.Party;

/** Who authorizes which terminal. The register of authorizations knows it. */
public interface Authorizers {
    /** That the party authorizes a terminal now, given the names of the columns that hold its id, network and kind. */
    Condition authorizedBy(Party party, Instant now, String terminal, String network, String kind);
}
