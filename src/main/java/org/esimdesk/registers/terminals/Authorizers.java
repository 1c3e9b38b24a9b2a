package org.esimdesk.registers.terminals;

import java.time.Instant;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.shared.parties.Party;

/** Who authorizes which terminal. The register of authorizations knows it. */
public interface Authorizers {
    /** A condition on the terminals' view: those that the party authorizes now. */
    Condition authorizedBy(Party party, Instant now);
}
