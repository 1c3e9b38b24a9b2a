package org.esimdesk.users.accounts;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.stereotype.Component;

/** Which parties have accounts on this installation. An invitation that nobody has accepted does not count. */
@Component
public class PartyAccounts {
    private final Store store;
    private final CachedLookup<Account.AccountStatus, List<Party>> withAccounts;
    private final CachedLookup<String, List<String>> accounts;
    private final CachedLookup<String, List<String>> firstManagers;

    PartyAccounts(Store store) {
        this.store = store;
        this.withAccounts = store.cached(
                Account.STREAM,
                status -> store
                        .queries()
                        .allDistinct("v.party", ViewTables.of(Account.STREAM), Condition.where("v.status = ?", status))
                        .stream()
                        .map(Party::new)
                        .toList());
        this.accounts = store.idsBy(Account.STREAM, Condition.ALWAYS, "party");
        this.firstManagers = store.idsBy(Account.STREAM, Condition.where("v.first_manager"), "party");
    }

    public boolean hasAccounts(Party party) {
        return parties().contains(party);
    }

    public List<Party> parties() {
        return withAccounts.get(Account.AccountStatus.ACTIVE);
    }

    public boolean hadAccounts(Party party, Moment moment) {
        return moment.isPast()
                ? store.states(Account.STREAM, accounts.get(party.id()), moment).stream()
                        .anyMatch(account -> account.status() == Account.AccountStatus.ACTIVE)
                : hasAccounts(party);
    }
    /** Only an administration or the Bureau records for another party, and only for one that cannot act for itself. */
    public void checkMayRecord(Party recorder, Party absent) {
        if (!recorder.isAdministration() && !recorder.isBureau()) {
            throw Refusal.forbidden("only-administrations");
        }
        if (hasAccounts(absent)) {
            throw Refusal.forbidden("party-has-accounts", absent);
        }
    }

    /**
     * When a system administrator invited the party's first manager. Cases show it, since other parties trust that
     * choice.
     */
    public Optional<Instant> firstManagerInvitedAt(Party party, Moment moment) {
        return store.states(Account.STREAM, firstManagers.get(party.id()), moment).stream()
                .filter(Account::accepted)
                .map(account -> account.origin().invitedAt())
                .max(Comparator.naturalOrder());
    }

    /** @param past whether {@link #hadAccounts} will be asked about a past moment */
    public void preload(Collection<Party> parties, boolean past) {
        (past ? List.of(firstManagers, accounts) : List.of(firstManagers))
                .forEach(lookup -> lookup.getAll(parties.stream().map(Party::id).toList())
                        .forEach(ids -> store.streams().expect(Account.STREAM, ids)));
    }
}
