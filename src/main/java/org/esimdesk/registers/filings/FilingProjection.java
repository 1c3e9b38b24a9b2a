package org.esimdesk.registers.filings;

import java.util.ArrayList;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.CustodyColumns;
import org.esimdesk.registers.filings.Filing.PublishedFinding;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps the view of filings, and that of their published findings. */
@Component
class FilingProjection implements Projection {
    record FilingRow(
            String id,
            @Inline CustodyColumns custody,
            String network,
            EsimKind kind,
            FilingStatus status,
            @Nullable Finding finding,
            long firstShared,
            long lastShared,
            long firstPublished,
            long lastPublished,
            String nameKey,
            String searchKey) {}

    record PublishedFindingRow(String id, @Inline PublishedFinding finding) {}

    private final ViewTables views;

    FilingProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(FilingEvent event, StateChange<Filing> change) {
        views.update(change, FilingProjection::rows);
    }

    private static List<Record> rows(Filing it) {
        List<Record> rows = new ArrayList<>();
        it.findings().forEach(found -> rows.add(new PublishedFindingRow(it.id(), found)));
        rows.add(new FilingRow(
                it.id(),
                CustodyColumns.of(it),
                it.network().id(),
                it.station().kind(),
                it.status(),
                it.finding(),
                it.shared().first(),
                it.shared().last(),
                it.published().first(),
                it.published().last(),
                TypedText.identifierKey(it.name()),
                it.searchKey()));
        return rows;
    }
}
