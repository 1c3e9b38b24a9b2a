package org.esimdesk.registers.networks;

import java.util.List;
import org.esimdesk.shared.parties.Party;

/** A register of what administrations have allowed on networks. They are told when a network changes. */
public interface GrantRegister {
    /** Those whose grant stands, or that have yet to decide. */
    List<Party> grantorsOn(String network);
}
