package org.esimdesk.registers.authorizations;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.CustodyColumns;
import org.esimdesk.registers.authorizations.Acceptance.AcceptanceStatus;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the view of authorizations, and that of the terminals which they list. */
@Component
class AuthorizationProjection implements Projection {
    record AuthorizationRow(
            String id,
            @Inline CustodyColumns custody,
            Party notifying,
            @Nullable Party applicant,
            String holderKey,
            String network,
            EsimKind kind,
            boolean allTerminals,
            boolean awaitsAcceptance,
            Standing standing,
            Instant endsAt,
            Instant changedAt,
            String searchKey) {}

    record AuthorizationTerminalRow(String id, String terminal) {}

    /** @param terminal one that the grantor may see, or empty for all of the authorization's kind */
    record AuthorizationFleetRow(String id, String terminal) {}

    private final ViewTables views;

    AuthorizationProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(AuthorizationEvent event, StateChange<Authorization> change) {
        views.update(change, AuthorizationProjection::rows);
    }

    private static List<Record> rows(Authorization it) {
        AuthorizationTerms terms = it.terms();
        List<Record> rows = new ArrayList<>();
        rows.add(new AuthorizationRow(
                it.id(),
                CustodyColumns.of(it),
                it.notifying(),
                it.applicant(),
                TypedText.identifierKey(terms.holder()),
                terms.network().id(),
                terms.kind(),
                terms.terminals().isEmpty(),
                it.acceptance().status() == AcceptanceStatus.AWAITED
                        && it.standing() == Standing.GRANTED
                        && it.custody().holdsForAll(),
                it.standing(),
                terms.end(),
                it.changedAt(),
                it.searchKey()));
        terms.terminals().forEach(terminal -> rows.add(new AuthorizationTerminalRow(it.id(), terminal.id())));
        it.acceptance().fleet(terms).forEach(terminal -> rows.add(new AuthorizationFleetRow(it.id(), terminal)));
        return rows;
    }
}
