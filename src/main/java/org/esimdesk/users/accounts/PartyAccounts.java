package org.esimdesk.users.accounts;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.stereotype.Component;

/** Which parties are on this installation. */
@Component
public class PartyAccounts {

    private final Store store;

    PartyAccounts(Store store) {
        this.store = store;
    }

    /** An invitation that nobody has accepted does not count. */
    public boolean hasAccounts(Party party) {
        return store.any(Account.STREAM, Condition.where("party = ? AND status = 'active'", party));
    }

    public List<Party> parties() {
        return store
                .queries()
                .distinct("v.party", Account.STREAM.table(), Condition.where("v.status = 'active'"))
                .stream()
                .map(Party::new)
                .toList();
    }

    public boolean hadAccounts(Party party, Moment moment) {
        return moment.isPast()
                ? store.states(Account.STREAM, Condition.where("party = ?", party), moment).stream()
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

    /** When a system administrator let the party in. Its cases say so, since other parties rely on that choice. */
    public Optional<Instant> firstManagerInvitedAt(Party party, Moment moment) {
        return store.states(Account.STREAM, Condition.where("party = ? AND first_manager", party), moment).stream()
                .filter(Account::accepted)
                .map(account -> account.origin().invitedAt())
                .max(Comparator.naturalOrder());
    }
}
