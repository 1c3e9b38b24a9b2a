package org.esimdesk.accounts;

import java.util.List;
import org.esimdesk.parties.Party;

/** The operators that belong to an administration. The register of networks knows them. */
public interface OperatorDirectory {

    List<Party> of(Party administration);
}
