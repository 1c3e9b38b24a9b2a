package org.esimdesk.cases.shortcuts;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.shortcuts.SavedFilter.NamedQuery;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(19)
class SavedFilterResource extends ShortcutResource<SavedFilter, NamedQuery> {

    record Rename(String name) {}

    private final SavedFilters.Target cases;

    SavedFilterResource(Store store, SavedFilters.Target cases) {
        super("saved-filters", SavedFilter.STREAM, store);
        this.cases = cases;
    }

    /** The list of cases leads here, so it needs no place in the menu. */
    @Override
    public boolean offeredTo(Actor actor) {
        return false;
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(),
                List.of(Sort.alphabetical("name", "search_key")),
                List.of(Listing.Column.of("field.name", this::title)));
    }

    @Override
    public List<Action<SavedFilter, ?>> actions() {
        return List.of(
                Action.<SavedFilter, Rename>of(
                                Rename.class,
                                context -> guard(context.actor()),
                                (context, rename) -> send(
                                        context,
                                        new SavedFilter.SaveFilter(
                                                context.id(),
                                                new NamedQuery(
                                                        rename.name,
                                                        context.state()
                                                                .choosing()
                                                                .query()))))
                        .amending(
                                context -> new Rename(context.state().choosing().name())),
                discard());
    }

    @Override
    public Class<NamedQuery> input() {
        return NamedQuery.class;
    }

    @Override
    public FormOptions options(Actor actor) {
        return FormOptions.NONE.hide("query");
    }

    @Override
    public FormData initial(Actor actor) {
        return new FormData()
                .set("query", "sort=" + cases.listing().sorts().get(0).name());
    }

    /** It keeps only what the list understands, and tries that, so that a saved filter always opens. */
    @Override
    Record saving(Actor actor, String id, NamedQuery choosing) {
        FormData asked = parse(choosing.query());
        FormData kept = new FormData();
        Stream.concat(Stream.of("q", "sort"), cases.listing().filters().stream().map(Filter::name))
                .forEach(name -> asked.texts(name).forEach(text -> kept.add(name, text)));
        if (kept.names().isEmpty()) {
            throw Refusal.invalid("query", "bad-query");
        }
        String query = kept.toQuery();
        cases.pageAsked(actor, kept);
        return new SavedFilter.SaveFilter(id, new NamedQuery(choosing.name(), query));
    }

    private static FormData parse(String query) {
        try {
            return FormData.fromQuery(query);
        } catch (IllegalArgumentException badEscape) {
            throw Refusal.invalid("query", "bad-query");
        }
    }

    @Override
    public Object title(SavedFilter filter) {
        return filter.choosing().name();
    }

    @Override
    public NamedQuery particulars(SavedFilter filter) {
        return filter.choosing();
    }

    @Override
    public Class<NamedQuery> viewType() {
        return NamedQuery.class;
    }

    @Override
    public NamedQuery view(RecordContext<SavedFilter> reader) {
        return reader.state().choosing();
    }
}
