package org.esimdesk.teamwork;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.Entries;
import org.esimdesk.forms.Offers;
import org.esimdesk.parties.Actor;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Store;
import org.esimdesk.teamwork.SavedFilter.Choosing;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(19)
class SavedFilterDesk extends ShelfDesk<SavedFilter, Choosing> {

    record Rename(String name) {}

    private final SavedFilters.Target cases;

    SavedFilterDesk(Store store, SavedFilters.Target cases) {
        super("saved-filters", SavedFilter.STREAM, store);
        this.cases = cases;
    }

    /** The list of cases leads here, so it needs no place in the menu. */
    @Override
    public boolean offeredTo(Actor actor) {
        return false;
    }

    @Override
    public Listing<SavedFilter> listing() {
        return new Listing<>(
                stream().table(),
                List.of(),
                List.of(Sort.alphabetical("name", "search_key")),
                List.of(Listing.Column.of("field.name", this::title)));
    }

    @Override
    public List<Action<SavedFilter, ?>> actions() {
        return List.of(
                Action.<SavedFilter, Rename>of(
                                Rename.class,
                                attempt -> guard(attempt.actor()),
                                (attempt, rename) -> send(
                                        attempt,
                                        new SavedFilter.Save(
                                                attempt.id(),
                                                new Choosing(
                                                        rename.name,
                                                        attempt.state()
                                                                .choosing()
                                                                .query()))))
                        .amending(
                                attempt -> new Rename(attempt.state().choosing().name())),
                discard());
    }

    @Override
    public Class<Choosing> input() {
        return Choosing.class;
    }

    @Override
    public Offers offers(Actor actor) {
        return Offers.NONE.hide("query");
    }

    @Override
    public Entries initial(Actor actor) {
        return new Entries()
                .set("query", "sort=" + cases.listing().sorts().get(0).name());
    }

    /** It keeps only what the list understands, and tries that, so that a saved filter always opens. */
    @Override
    Record saving(Actor actor, String id, Choosing choosing) {
        Entries asked = parse(choosing.query());
        Entries kept = new Entries();
        Stream.concat(Stream.of("q", "sort"), cases.listing().filters().stream().map(Filter::name))
                .forEach(name -> asked.texts(name).forEach(text -> kept.add(name, text)));
        if (kept.names().isEmpty()) {
            throw Refusal.invalid("query", "bad-query");
        }
        String query = kept.toQuery();
        cases.list(actor, kept.set("limit", "1"));
        return new SavedFilter.Save(id, new Choosing(choosing.name(), query));
    }

    private static Entries parse(String query) {
        try {
            return Entries.fromQuery(query);
        } catch (IllegalArgumentException badEscape) {
            throw Refusal.invalid("query", "bad-query");
        }
    }

    @Override
    public Object title(SavedFilter filter) {
        return filter.choosing().name();
    }

    @Override
    public Choosing particulars(SavedFilter filter) {
        return filter.choosing();
    }

    @Override
    public Class<Choosing> answerType() {
        return Choosing.class;
    }

    @Override
    public Choosing answer(Attempt<SavedFilter> reader) {
        return reader.state().choosing();
    }
}
