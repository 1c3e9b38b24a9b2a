package org.esimdesk.users.signin;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.users.accounts.Account;
import org.esimdesk.users.accounts.AccountCommand.UnlinkIdentity;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.OneTimeLinks;
import org.esimdesk.users.accounts.Passwords;
import org.esimdesk.users.accounts.Profile;
import org.esimdesk.users.accounts.Tokens;
import org.esimdesk.users.openid.Identity;
import org.springframework.stereotype.Component;

/**
 * Uses up a one-time link. Its holder sets a password or links an identity. All earlier credentials end, since whoever found a lost
 * password may have made tokens or linked an identity with it. The second step stays.
 */
@Component
class LinkRedemption {

    record Preferences(Language language, ZoneId timeZone) implements Serializable {}

    private final StoreWriter writer;
    private final Accounts accounts;
    private final OneTimeLinks links;
    private final Passwords passwords;
    private final Identities identities;
    private final Tokens tokens;

    LinkRedemption(
            StoreWriter writer,
            Accounts accounts,
            OneTimeLinks links,
            Passwords passwords,
            Identities identities,
            Tokens tokens) {
        this.writer = writer;
        this.accounts = accounts;
        this.links = links;
        this.passwords = passwords;
        this.identities = identities;
        this.tokens = tokens;
    }

    Account invitee(OneTimeLinks.LinkKey link) {
        String id = links.redeemableBy(link);
        if (id.equals(OneTimeLinks.FIRST_ACCOUNT)) {
            throw OneTimeLinks.spent();
        }
        return accounts.get(id);
    }

    Account withPassword(OneTimeLinks.LinkKey link, Preferences preferences, Passwords.PasswordHash hash) {
        return redeem(link, preferences, id -> accounts.setPassword(id, hash));
    }

    Account withIdentity(OneTimeLinks.LinkKey link, Preferences preferences, Identity identity) {
        return redeem(link, preferences, id -> identities.link(id, identity));
    }

    private Account redeem(OneTimeLinks.LinkKey link, Preferences preferences, Consumer<String> newWayIn) {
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
