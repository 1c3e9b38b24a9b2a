package org.esimdesk.users.accounts;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.users.accounts.Account.AccountStatus;
import org.esimdesk.users.openid.Identity;
import org.springframework.stereotype.Component;

/** Keeps the view of accounts. */
@Component
class AccountProjection implements Projection {
    /** @param managedBy the party whose managers look after it: for an operator, its administration */
    record AccountRow(
            String id,
            String username,
            Party party,
            Party managedBy,
            Role role,
            AccountStatus status,
            boolean firstManager,
            SecondStep secondStep,
            String identityKey,
            String searchKey) {}

    private final ViewTables views;

    AccountProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(AccountEvent event, StateChange<Account> change) {
        views.update(change, AccountProjection::rows);
    }

    private static List<Record> rows(Account it) {
        Identity identity = it.identity();
        return List.of(new AccountRow(
                it.id(),
                it.origin().username(),
                it.party(),
                it.party().answerable(),
                it.role(),
                it.status(),
                it.origin().firstManager(),
                it.secondStep(),
                identity == null ? "" : identity.key(),
                it.searchKey()));
    }
}
