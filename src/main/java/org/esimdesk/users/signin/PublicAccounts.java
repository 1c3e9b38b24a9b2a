package org.esimdesk.users.signin;

import java.util.List;
import org.esimdesk.shared.parties.Party;

/** Accounts whose password is no secret, for the sign-in page to offer. Only the demo has any. */
public record PublicAccounts(String password, List<AccountGroup> groups) {

    public record AccountGroup(Party party, List<String> usernames) {}
}
