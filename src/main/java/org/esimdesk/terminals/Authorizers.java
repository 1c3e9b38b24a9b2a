package org.esimdesk.terminals;

import java.time.Instant;
import org.esimdesk.parties.Party;
import org.esimdesk.store.Condition;

/** Who authorizes which terminal. The register of authorizations knows it. */
public interface Authorizers {
    /** A condition on the terminals' view: those that the party authorizes now. */
    Condition authorizedBy(Party party, Instant now);
}
