package org.esimdesk.accounts;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.esimdesk.accounts.AccountCommand.UnlinkIdentity;
import org.esimdesk.openid.Identity;
import org.esimdesk.parties.Language;
import org.esimdesk.store.Writer;
import org.springframework.stereotype.Component;

/**
 * Uses up a one-time link. Its holder chooses one way in, and every earlier one ends, since whoever found a lost
 * password may have made tokens or linked an identity with it. The second step stays.
 */
@Component
class Redemption {

    record Preferences(Language language, ZoneId timeZone) implements Serializable {}

    private final Writer writer;
    private final Accounts accounts;
    private final Links links;
    private final Passwords passwords;
    private final Identities identities;
    private final Tokens tokens;

    Redemption(
            Writer writer, Accounts accounts, Links links, Passwords passwords, Identities identities, Tokens tokens) {
        this.writer = writer;
        this.accounts = accounts;
        this.links = links;
        this.passwords = passwords;
        this.identities = identities;
        this.tokens = tokens;
    }

    Account invitee(Links.Key link) {
        String id = links.redeemableBy(link);
        if (id.equals(Links.FIRST_ACCOUNT)) {
            throw Links.spent();
        }
        return accounts.get(id);
    }

    Account withPassword(Links.Key link, Preferences preferences, Passwords.Hash hash) {
        return redeem(link, preferences, id -> accounts.setPassword(id, hash));
    }

    Account withIdentity(Links.Key link, Preferences preferences, Identity identity) {
        return redeem(link, preferences, id -> identities.link(id, identity));
    }

    private Account redeem(Links.Key link, Preferences preferences, Consumer<String> newWayIn) {
        return writer.write(() -> {
            Account account = invitee(link);
            String id = account.id();
            links.cancel(id);
            tokens.revokeAll(id);
            passwords.remove(id);
            if (account.identity() != null) {
                accounts.sendOwn(id, new UnlinkIdentity());
            }
            newWayIn.accept(id);
            accounts.changeProfile(
                    id, new Profile(account.profile().name(), preferences.language(), preferences.timeZone()));
            return accounts.get(id);
        });
    }
}
