package org.esimdesk.registers.imports;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.imports.RowPlanner.Plan;
import org.esimdesk.registers.imports.RowResult.CellChange;
import org.esimdesk.registers.imports.RowResult.CellError;
import org.esimdesk.registers.imports.RowResult.RowEffect;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.ValueKind;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.export.CellValues;
import org.esimdesk.web.resources.ActionExecutor;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a row by the acts of the register's own forms, and says what came of it.
 *
 * @param reason goes into the history of each entry that is changed
 */
record RowImporter<S extends RegisterEntry, I extends Record>(
        RegisterSheet<S, I> sheet, ActionExecutor executor, Messages messages, String reason) {
    private static final int MOST_ERRORS = 10;
    private static final int SHOWN_CHARACTERS = 300;

    /** Inside a write, unless the plan changes nothing. After a refusal, that write must be rolled back. */
    RowResult carryOut(Actor actor, int number, SheetRow row, Plan<S, I> plan) {
        Versioned<S> before = plan.present();
        if (before == null) {
            FormData form = FormData.of(plan.wanted(), InputFormat.PROGRAM);
            String id = executor.create(sheet.createAction, actor, form, InputFormat.PROGRAM)
                    .id();
            checkStatus(actor, id, row);
            return result(number, row, RowEffect.CREATE, id, 0, List.of(), List.of());
        }
        List<CellChange> changes = plan.same() ? List.of() : amend(actor, before, plan.wanted());
        checkStatus(actor, before.id(), row);
        RowEffect effect = changes.isEmpty() ? RowEffect.UNCHANGED : RowEffect.CHANGE;
        String name = messages.show(sheet.resource.title(before.state()));
        return new RowResult(
                number,
                row.sheet(),
                row.line(),
                shortened(name),
                effect,
                before.id(),
                before.version(),
                changes,
                List.of());
    }

    RowResult refused(int number, SheetRow row, Refusal refusal) {
        List<CellError> errors = refusal.errors().isEmpty()
                ? List.of(new CellError("", "", "", refusal.code(), messages.say(refusal.phrase()), List.of()))
                : refusal.errors().stream()
                        .limit(MOST_ERRORS)
                        .map(error -> explain(error, row))
                        .toList();
        return result(number, row, RowEffect.ERROR, null, 0, List.of(), errors);
    }

    private List<CellChange> amend(Actor actor, Versioned<S> before, I wanted) {
        FormData values = FormData.of(wanted, InputFormat.PROGRAM);
        FormData patch = new FormData().add("reason", reason);
        List<SheetColumn> open = sheet.columns.stream()
                .filter(column -> !sheet.rules.fixed().contains(column.path()))
                .toList();
        for (SheetColumn column : open) {
            patch.add(column.path(), "");
            values.names().stream()
                    .filter(column::holds)
                    .forEach(name -> values.texts(name).forEach(text -> patch.add(name, text)));
        }
        try {
            executor.perform(sheet.resource, sheet.rules.amendment(), actor, before.id(), patch);
        } catch (Refusal refusal) {
            // The row says the same in other words, such as a terminal by its MMSI.
            if (refusal.errors().stream().anyMatch(error -> error.code().equals("nothing-changed"))) {
                return List.of();
            }
            throw refusal;
        }
        I was = sheet.asEntered(before.state());
        I is = sheet.asEntered(sheet.resource.open(actor, before.id()).state());
        return open.stream()
                .filter(column -> !Objects.equals(column.valueIn(was), column.valueIn(is)))
                .map(column -> new CellChange(
                        column.path(),
                        messages.say(column.label()),
                        CellValues.text(column.valueIn(was), messages),
                        CellValues.text(column.valueIn(is), messages)))
                .toList();
    }

    /** A row that says "revoked" must not become a grant, nor be passed over as if it had revoked one. */
    private void checkStatus(Actor actor, String id, SheetRow row) {
        String said = row.cell(SheetRow.STATUS);
        if (!said.isEmpty()) {
            Enum<?> status = sheet.status(sheet.resource.open(actor, id));
            if (!CellReader.names(said, status)) {
                throw Refusal.invalid(SheetRow.STATUS, "status-not-by-import", status);
            }
        }
    }

    private CellError explain(FieldError error, SheetRow row) {
        Optional<SheetColumn> column =
                sheet.columns.stream().filter(any -> any.holds(error.field())).findFirst();
        String field = column.map(SheetColumn::path).orElse(error.field());
        String unlisted = field.equals(SheetRow.STATUS) ? messages.say("field.status") : "";
        boolean undatable = error.code().equals("ambiguous")
                && column.filter(any -> any.field().kind() == ValueKind.DATE).isPresent();
        return new CellError(
                field,
                column.map(known -> messages.say(known.label())).orElse(unlisted),
                shortened(row.cell(field)),
                error.code(),
                undatable ? messages.say("sheets.which-date") : messages.say(error.phrase()),
                error.choices().stream()
                        .map(choice -> messages.show(choice.label()))
                        .toList());
    }

    private RowResult result(
            int number,
            SheetRow row,
            RowEffect effect,
            @Nullable String entry,
            long version,
            List<CellChange> changes,
            List<CellError> errors) {
        String name = sheet.columns.stream()
                .map(column -> row.cell(column.path()))
                .filter(cell -> !cell.isEmpty())
                .limit(3)
                .collect(Collectors.joining(" · "));
        return new RowResult(number, row.sheet(), row.line(), shortened(name), effect, entry, version, changes, errors);
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= SHOWN_CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, SHOWN_CHARACTERS)) + "…";
    }
}
