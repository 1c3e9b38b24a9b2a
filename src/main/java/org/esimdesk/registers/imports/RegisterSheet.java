package org.esimdesk.registers.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.export.ExportLayout;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.jspecify.annotations.Nullable;

/**
 * How a register's entries stand in a spreadsheet. The columns are the fields of the form that makes an entry.
 *
 * @param <I> that form's record
 */
public abstract class RegisterSheet<S extends RegisterEntry, I extends Record> implements ExportLayout {
    /** Something that two rows of one file must not share. */
    public record Claim(String field, List<Object> value) {
        public static Claim of(String field, Object... value) {
            return new Claim(field, List.of(value));
        }
    }

    /**
     * @param amendment the action that changes an entry
     * @param fixed the fields that it cannot change
     * @param defaulted the fields that the form fills in if they are left empty
     */
    public record Rules(String amendment, Set<String> fixed, Set<String> defaulted) {}

    protected final Resource<S> resource;
    final CreateAction<I> createAction;
    final Rules rules;
    final List<SheetColumn> columns;

    protected RegisterSheet(Resource<S> resource, CreateAction<I> createAction, Rules rules) {
        this.resource = resource;
        this.createAction = createAction;
        this.rules = rules;
        this.columns = SheetColumn.of(createAction.input());
    }

    /** The form that would make this entry as it now stands. */
    protected abstract I asEntered(S entry);

    protected abstract Enum<?> status(RecordContext<S> reader);

    /** The entries, among those that the actor sees, that a row with no id is about. */
    protected abstract List<Versioned<S>> matching(Actor actor, I row);

    /** What a new entry's row shares with no other new entry's. */
    protected abstract List<Claim> claims(Actor actor, I row);

    /** Whether the register itself keeps them unique, so that they hold for changed entries too. */
    protected boolean claimsAreUnique() {
        return false;
    }

    /** The link from the register's list. */
    public static List<Choice> link(Resource<?> resource, Actor actor) {
        return actor.mayChange() && !actor.isHost()
                ? List.of(new Choice("/imports/new?register=" + resource.name(), Phrase.of("sheets.import")))
                : List.of();
    }

    @Override
    public final Resource<S> resource() {
        return resource;
    }

    /** An export has the columns of an import, so that it can be edited and brought back. */
    @Override
    public final List<String> labels() {
        return Stream.concat(columns.stream().map(SheetColumn::label), Stream.of("field.status", "sheets.kept-by"))
                .toList();
    }

    @Override
    public final Page<Listing.RowValues> values(Actor actor, PageQuery query) {
        return resource.records(actor, query).map(reader -> {
            I form = asEntered(reader.state());
            List<@Nullable Object> values = new ArrayList<>();
            columns.forEach(column -> values.add(column.valueIn(form)));
            values.add(status(reader));
            values.add(reader.state().custody().label());
            return new Listing.RowValues(reader.id(), values);
        });
    }
}
