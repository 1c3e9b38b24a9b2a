package org.esimdesk.users.accounts;

import java.util.List;
import org.esimdesk.shared.parties.Party;

/** The operators that belong to an administration. The register of networks knows them. */
public interface OperatorDirectory {

    List<Party> of(Party administration);
}
