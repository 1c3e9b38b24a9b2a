package org.esimdesk.registers.contactpoints;

import java.util.Collection;
import java.util.List;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;

/** What contact points need to know of networks. The register of networks knows it. */
public interface ServedNetworks {
    /** The network that a text names, among those for which the party might designate a contact. */
    RegisterEntry toServe(Party party, String field, String text);

    /** The names of the networks that the party keeps, its own or recorded. */
    List<Choice> keptBy(Party party);

    /** Says that these networks will be asked about. */
    void preload(Collection<String> networks);

    /** The ids of the networks that an operator runs. */
    List<String> runBy(Party operator);

    /** Whether it still needs a permanent contact. */
    boolean inService(String network);
}
