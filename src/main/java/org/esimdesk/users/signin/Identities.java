package org.esimdesk.users.signin;

import java.util.Optional;
import org.esimdesk.eventstore.Store;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Account;
import org.esimdesk.users.accounts.AccountCommand.LinkIdentity;
import org.esimdesk.users.accounts.AccountCommand.UnlinkIdentity;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.Passwords;
import org.esimdesk.users.openid.Identity;
import org.springframework.stereotype.Component;

/** Binds identities at providers to accounts, one to one. A name or an address never finds an account. */
@Component
class Identities {

    private final Store store;
    private final Accounts accounts;
    private final Passwords passwords;

    Identities(Store store, Accounts accounts, Passwords passwords) {
        this.store = store;
        this.accounts = accounts;
        this.passwords = passwords;
    }

    Optional<Account> accountOf(Identity identity) {
        return accounts.linkedTo(identity);
    }

    void link(String id, Identity identity) {
        store.writer().run(() -> {
            if (accountOf(identity).isPresent()) {
                throw Refusal.conflict("identity-taken");
            }
            accounts.sendOwn(id, new LinkIdentity(identity));
        });
    }

    void unlinkOwn(String id) {
        store.writer().run(() -> {
            accounts.sendOwn(id, new UnlinkIdentity());
            if (!passwords.exists(id)) {
                throw Refusal.conflict("only-way-in");
            }
        });
    }
}
