package org.esimdesk.users.accounts;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.AccountCommand.ChangeProfile;
import org.esimdesk.users.accounts.AccountCommand.Invite;
import org.esimdesk.users.accounts.AccountCommand.IssueLink;
import org.esimdesk.users.accounts.AccountCommand.SetPassword;
import org.esimdesk.users.openid.Identity;
import org.springframework.stereotype.Component;

/** Makes and finds accounts. It does not check who is asking; {@link AccountManagement} does. */
@Component
public class Accounts {

    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}.@_+-]{2,99}");

    private final Store store;
    private final CachedLookup<Party, List<Colleague>> colleagues;
    private final Passwords passwords;
    private final OneTimeLinks links;

    Accounts(Store store, Passwords passwords, OneTimeLinks links) {
        this.store = store;
        this.colleagues = store.cached(Account.STREAM, party -> firstColleagues(store, party));
        this.passwords = passwords;
        this.links = links;
    }

    /** The metadata of an act done at the server, by somebody who has no account or is not signed in. */
    public static EventMetadata atServer(Instant now) {
        return new EventMetadata(now, now, "server", "", Party.HOST, null, null);
    }

    public boolean none() {
        return !store.any(Account.STREAM, Condition.ALWAYS);
    }

    public Optional<Actor> actor(String username) {
        return named(username).map(account -> account.actor(false));
    }

    /** The account with this id, while it may sign in. */
    public Optional<Actor> ifActive(String id) {
        return Optional.of(get(id))
                .filter(account -> account.status() == Account.AccountStatus.ACTIVE)
                .map(account -> account.actor(false));
    }

    /** The account that is linked to this identity at a provider. */
    public Optional<Account> linkedTo(Identity identity) {
        return store.allStates(Account.STREAM, Condition.where("v.identity_key = ?", identity.key())).stream()
                .findFirst();
    }

    public List<Actor> active(Party party) {
        return store.allStates(Account.STREAM, Condition.where("v.party = ? AND v.status = 'active'", party)).stream()
                .map(account -> account.actor(false))
                .toList();
    }

    public boolean isActive(String id) {
        return get(id).status() == Account.AccountStatus.ACTIVE;
    }

    /** The usernames of a party's own accounts. */
    public List<Choice> usernames(Party party) {
        return store
                .queries()
                .distinct(
                        "v.username",
                        ViewTables.of(Account.STREAM),
                        Condition.where("v.party = ?", party),
                        Limits.CHOICES)
                .stream()
                .map(username -> new Choice(username, username))
                .toList();
    }

    public record Colleague(String id, String username, String name) {}

    /** The active accounts of a party that can act for it, by name, and as many as a picker offers. */
    public List<Colleague> colleagues(Party party) {
        return colleagues.get(party);
    }

    /** The colleague with this username or id, even if {@link #colleagues} is cut off before it. */
    public Optional<Colleague> colleague(Party party, String named) {
        return store
                .allStates(
                        Account.STREAM,
                        Condition.where("v.id = ? OR v.username = ?", named, normal(named))
                                .and(actingFor(party)))
                .stream()
                .findFirst()
                .map(Accounts::colleague);
    }

    public String invite(String username, Party party, Role role, Profile profile, EventMetadata metadata) {
        if (!USERNAME.matcher(normal(username)).matches()) {
            throw Refusal.invalid("username", "bad-username");
        }
        if (named(username).isPresent()) {
            throw Refusal.invalid("username", "username-taken");
        }
        String id = Ids.next();
        store.send(Account.STREAM, id, new Invite(id, normal(username), party, role, profile), metadata);
        return id;
    }

    /** Sets a password as the account's own act, which ends its links and its sign-ins. */
    public void setPassword(String id, Passwords.PasswordHash hash) {
        store.writer().run(() -> {
            sendOwn(id, new SetPassword());
            passwords.store(id, hash);
            links.cancel(id);
        });
    }

    /** The path of a link for whoever holds the server, for when no manager is left who could give one. */
    public String resetAtServer(String username) {
        return store.writer().write(() -> {
            Account account =
                    named(username).orElseThrow(() -> Refusal.invalid("username", "unknown-account", username));
            return issueLink(account.id(), atServer(store.now()));
        });
    }

    String issueLink(String id, EventMetadata metadata) {
        store.send(Account.STREAM, id, new IssueLink(), metadata);
        return links.issue(id);
    }

    public void changeProfile(String id, Profile profile) {
        store.writer().run(() -> sendOwn(id, new ChangeProfile(profile)));
    }

    /** Sends a command as the account's own act. */
    public void sendOwn(String id, Record command) {
        store.send(Account.STREAM, id, command, EventMetadata.of(get(id).actor(false), store.now()));
    }

    public Account get(String id) {
        return store.state(Account.STREAM, id);
    }

    public Optional<Account> named(String username) {
        return store.allStates(Account.STREAM, Condition.where("username = ?", normal(username))).stream()
                .findFirst();
    }

    public static String normal(String username) {
        return Normalizer.normalize(TypedText.plain(username), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }

    private static List<Colleague> firstColleagues(Store store, Party party) {
        return store
                .firstStates(Account.STREAM, actingFor(party), Sort.alphabetical("name", "search_key"), Limits.CHOICES)
                .stream()
                .map(Accounts::colleague)
                .sorted(Comparator.comparing(Colleague::name))
                .toList();
    }

    private static Condition actingFor(Party party) {
        return Condition.where(
                "v.party = ? AND v.status = ? AND v.role <> ?", party, Account.AccountStatus.ACTIVE, Role.AUDITOR);
    }

    private static Colleague colleague(Account account) {
        return new Colleague(
                account.id(), account.origin().username(), account.profile().name());
    }
}
