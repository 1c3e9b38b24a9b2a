package org.esimdesk.registers.terminals;

import java.util.ArrayList;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.CustodyColumns;
import org.esimdesk.registers.terminals.Terminal.TerminalStatus;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.values.EsimKind;
import org.springframework.stereotype.Component;

/** Keeps the view of terminals, and that of the identifiers by which they are found. */
@Component
class TerminalProjection implements Projection {
    record TerminalRow(
            String id,
            @Inline CustodyColumns custody,
            String network,
            EsimKind kind,
            TerminalStatus status,
            String searchKey) {}

    record TerminalIdentifierRow(String id, String field, String identifier) {}

    private final ViewTables views;

    TerminalProjection(ViewTables views) {
        this.views = views;
    }

    @EventHandler
    void on(TerminalEvent event, StateChange<Terminal> change) {
        views.update(change, TerminalProjection::rows);
    }

    private static List<Record> rows(Terminal it) {
        List<Record> rows = new ArrayList<>();
        rows.add(new TerminalRow(
                it.id(), CustodyColumns.of(it), it.network().id(), it.kind(), it.status(), it.searchKey()));
        it.particulars()
                .identifiers()
                .forEach(identifier ->
                        rows.add(new TerminalIdentifierRow(it.id(), identifier.field(), identifier.key())));
        return rows;
    }
}
