package org.esimdesk.registers.agreements;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.CustodyColumns;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the view of prior agreements. */
@Component
class AgreementProjection implements Projection {
    record AgreementRow(
            String id,
            @Inline CustodyColumns custody,
            Party notifying,
            @Nullable Party applicant,
            String network,
            AgreementKind kind,
            AgreementStatus status,
            Instant endsAt,
            Instant changedAt,
            String searchKey) {}

    private final ViewTables views;

    AgreementProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(AgreementEvent event, StateChange<Agreement> change) {
        views.update(change, AgreementProjection::rows);
    }

    private static List<Record> rows(Agreement it) {
        return List.of(new AgreementRow(
                it.id(),
                CustodyColumns.of(it),
                it.notifying(),
                it.applicant(),
                it.network().id(),
                it.terms().kind(),
                it.statuses().latest(),
                it.terms().days().end(),
                it.changedAt(),
                it.searchKey()));
    }
}
