package org.esimdesk.registers.imports;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.XlsxTable;
import org.esimdesk.web.export.CellValues;
import org.jspecify.annotations.Nullable;

/** Works out what a row asks of its register. It stores nothing, and needs no lock. */
record RowPlanner<S extends RegisterEntry, I extends Record>(
        RegisterSheet<S, I> sheet, CellReader cells, Messages words) {

    /**
     * @param wanted the entry as the row would have it
     * @param present absent if the row makes a new entry
     * @param same the entry says that already
     */
    record Plan<S, I>(I wanted, @Nullable Versioned<S> present, boolean same) {}

    Plan<S, I> plan(Actor actor, SheetRow row) {
        if (row.overflows()) {
            throw Refusal.unreadable("row-overflows");
        }
        String id = row.cell(SheetRow.ID);
        // An id from another installation means nothing here, and nor does one that the actor may not see.
        Versioned<S> present =
                id.isEmpty() ? null : sheet.resource.find(actor, id).orElse(null);
        if (present == null) {
            I entered = bind(entries(row, column -> true));
            List<Versioned<S>> matches = sheet.matching(actor, entered);
            if (matches.isEmpty()) {
                return new Plan<>(entered, null, false);
            } else if (matches.size() > 1) {
                throw Refusal.unreadable("row-matches-several");
            }
            present = matches.get(0);
        }
        I stands = sheet.asEntered(present.state());
        FormData changes = entries(row, column -> differs(column, row.cell(column.path()), stands));
        I wanted = changes.names().isEmpty()
                ? stands
                : bind(FormData.of(stands, InputFormat.PROGRAM).patchedBy(changes));
        boolean same = true;
        for (SheetColumn column : sheet.columns) {
            if (sheet.rules.fixed().contains(column.path())) {
                checkKept(column, stands, wanted);
            } else {
                same &= Objects.equals(column.valueIn(stands), column.valueIn(wanted));
            }
        }
        return new Plan<>(wanted, present, same);
    }

    /** A cell that is still as it was exported changes nothing, even where a cell cannot hold the value exactly. */
    private boolean differs(SheetColumn column, String cell, I stands) {
        if (cell.isEmpty() && sheet.rules.defaulted().contains(column.path())) {
            return false;
        }
        String exported = CellValues.text(column.valueIn(stands), words);
        return !cell.equals(SheetFile.tidy(exported)) && !cell.equals(SheetFile.tidy(XlsxTable.fitted(exported)));
    }

    private void checkKept(SheetColumn column, I stands, I wanted) {
        String was = CellValues.text(column.valueIn(stands), words);
        if (!TypedText.identifierKey(was)
                .equals(TypedText.identifierKey(CellValues.text(column.valueIn(wanted), words)))) {
            throw Refusal.invalid(column.path(), "not-by-import", was);
        }
    }

    private FormData entries(SheetRow row, Predicate<SheetColumn> wanted) {
        FormData form = new FormData();
        sheet.columns.stream()
                .filter(column -> row.cells().containsKey(column.path()) && wanted.test(column))
                .forEach(column -> cells.enter(column, row.cell(column.path()), form));
        return form;
    }

    private I bind(FormData form) {
        return Binder.bind(sheet.createAction.input(), form, InputFormat.person(words.zone()));
    }
}
