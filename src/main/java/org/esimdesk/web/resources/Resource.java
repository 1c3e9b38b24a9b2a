package org.esimdesk.web.resources;

import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.search.SearchMatch;
import org.esimdesk.web.search.SearchQuery;
import org.esimdesk.web.search.SearchTexts;
import org.esimdesk.web.search.Searchable;
import org.jspecify.annotations.Nullable;

/** One kind of record that parties read and act on. Declaring a resource as a bean gives it pages, API routes and an export. */
public abstract class Resource<S> implements MenuSection, AuditSource, Searchable {

    protected final Store store;
    private final String name;
    private final StreamType<S, ?> stream;

    protected Resource(String name, StreamType<S, ?> stream, Store store) {
        this.name = name;
        this.stream = stream;
        this.store = store;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final StreamType<S, ?> stream() {
        return stream;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return !actor.isHost();
    }

    /** The access rule: which rows of the listing's table exist for this actor. Every read goes through it. */
    protected abstract Condition visibleTo(Actor actor);

    public abstract Listing<?> listing();

    /** In the order in which a page offers them, the likeliest first. */
    public abstract List<Action<S, ?>> actions();

    public Optional<CreateAction<?>> createAction() {
        return Optional.empty();
    }

    /** Other pages that the list leads to, by path. */
    public List<Choice> tools(Actor actor) {
        return List.of();
    }

    /** The actor's saved filters for the list, by path; empty if this resource has no such thing. */
    public Optional<List<Choice>> savedFilters(Actor actor) {
        return Optional.empty();
    }

    /** Which of a record's indexed passages, {@code p}, the reader of the row {@code v} may find it by. */
    protected Condition readablePassages(Actor actor) {
        return Condition.ALWAYS;
    }

    /** The texts in which to show a reader what matched. */
    protected List<String> matchedTexts(RecordContext<S> reader, SearchQuery query) {
        return SearchTexts.of(particulars(reader.state()));
    }

    public abstract Object title(S state);

    /** The record's main fields, which its page lists with their labels. */
    public abstract Record particulars(S state);

    /** The fields whose changes the history shows beside each event. */
    protected Record tracked(S state) {
        return particulars(state);
    }

    /** The type of {@link #view}, for the OpenAPI document. */
    public abstract Class<? extends Record> viewType();

    /** The record as the API gives it and its template gets it. */
    public abstract Record view(RecordContext<S> reader);

    /** The metadata of this actor's next act on this record. A resource overrides it where one party acts for another. */
    protected EventMetadata metadata(Actor actor, S state) {
        return EventMetadata.of(actor, store.now());
    }

    /** The parties whose acts on this record the actor could enter from their letters. */
    protected List<Party> recordableParties(RecordContext<S> context) {
        return List.of();
    }

    /** The party that {@code onBehalfOf} names, or a refusal if the actor may not record for it. */
    protected Party recordFor(RecordContext<S> context, String party) {
        throw Refusal.invalid(MetadataFields.ON_BEHALF_OF, "unknown-field");
    }

    /** Reorders or thins the actions that a page offers. */
    protected List<Action<S, ?>> rank(RecordContext<S> context, List<Action<S, ?>> allowed) {
        return allowed;
    }

    /** The last version that an actor who passes the access rule is shown. */
    protected long lastShown(Actor actor, Versioned<S> present) {
        return present.version();
    }

    /** Fetches together what showing these records will ask for one by one, so that a list's statements do not grow with its rows. */
    protected void preload(Actor actor, List<S> records) {}

    /** What of this resource stands on the actor's home page. */
    protected List<TaskQuery<S>> tasks(Actor actor) {
        return List.of();
    }

    /** The type of the listing's rows, if they are a read model that {@code ?view=summary} gives in place of whole records. */
    public Optional<Class<? extends Record>> summaryType() {
        return Optional.empty();
    }

    /** The first version of a record's history that is open to a reader. */
    protected long firstShown(RecordContext<S> reader) {
        return 1;
    }

    /** The files of a record that a reader may have, each at {@code /NAME/ID/files/SHA256}. */
    public Optional<Function<RecordContext<S>, List<FileRef>>> files() {
        return Optional.empty();
    }

    public Optional<SubResource<S, ?>> subResource() {
        return Optional.empty();
    }

    /** The parties that are told when another acts on this record. Those that may not see it are left out later. */
    public List<Party> concerned(S state) {
        return List.of();
    }

    /** The record as far as any of a party's accounts may see it. */
    public final Optional<Versioned<S>> seenBy(Party party, String id) {
        return find(new Actor("", "", party, Role.AUDITOR, Language.EN, ZoneOffset.UTC, true), id);
    }

    public final Optional<Versioned<S>> find(Actor actor, String id) {
        return store.queries()
                        .any(listing().table(), Condition.where("v.id = ?", id).and(visibleTo(actor)))
                ? Optional.of(load(actor, id))
                : Optional.empty();
    }

    /** The actor at a record, or the refusal that it does not exist for them. */
    public final RecordContext<S> open(Actor actor, String id) {
        return at(actor, find(actor, id).orElseThrow(Refusal::notFound));
    }

    /** The record as it stood at a moment, for an actor who may see it today, and no further than they may see it. */
    public final RecordContext<S> replay(RecordContext<S> today, Moment asked) {
        preload(today.actor(), List.of(today.state()));
        if (!asked.isPast()) {
            return today;
        }
        Moment moment = asked.notAfter(
                Collections.max(List.of(today.now(), store.writer().lastRecordedAt())));
        Versioned<S> then = store.streams()
                .find(stream, today.id(), moment)
                .filter(found -> found.version() >= firstShown(today))
                .orElseThrow(() -> Refusal.of(Refusal.Kind.NOT_FOUND, "not-yet-recorded"));
        return new RecordContext<>(
                today.actor(), then.version() < today.seen().version() ? then : today.seen(), today.metadata(), moment);
    }

    @Override
    public final String accessTable() {
        return listing().table();
    }

    @Override
    public Condition eventsVisibleTo(Actor actor) {
        return visibleTo(actor);
    }

    /** The record that the actor has just changed, even if that put it out of the actor's sight. */
    final RecordContext<S> after(Actor actor, String id) {
        RecordContext<S> changed = at(actor, load(actor, id));
        preload(actor, List.of(changed.state()));
        return changed;
    }

    /** Sends the record a command, as the context's act. */
    protected final void send(RecordContext<S> context, Record command) {
        store.send(stream, context.id(), command, context.metadata());
    }

    @Override
    public final Page<SearchMatch> search(Actor actor, SearchQuery query, @Nullable String cursor, int size) {
        if (!offeredTo(actor)) {
            return new Page<>(List.of(), null);
        }
        Page<String> ids = store.queries()
                .ids(firstPage(actor, matching(actor, query), usualSort(), size).from(cursor));
        return new Page<>(shown(actor, ids.items()), ids.next())
                .map(seen -> at(actor, seen))
                .map(reader -> new SearchMatch(
                        reader.id(), title(reader.state()), path(reader.id()), matchedTexts(reader, query)));
    }

    @Override
    public final List<TrailSubject> subjects(Actor actor, List<String> ids) {
        return shown(actor, ids).stream()
                .map(seen -> new TrailSubject(title(seen.state()), path(seen.id())))
                .toList();
    }

    private Condition matching(Actor actor, SearchQuery query) {
        return query.condition(store.queries(), stream.name(), readablePassages(actor));
    }

    /** The page that a list's query string asks for. */
    public final PageQuery pageAsked(Actor actor, FormData query) {
        Listing<?> listing = listing();
        Condition filtered = visibleTo(actor).and(listing.filtering(actor, query));
        String words = Paging.parameter(query, "q");
        return new PageQuery(
                listing.table(),
                words.isEmpty() ? filtered : filtered.and(matching(actor, SearchQuery.of(words))),
                listing.sort(query),
                Paging.cursor(query),
                Paging.size(query));
    }

    /** The first of the records that the actor sees and that meet a condition. */
    public final PageQuery firstPage(Actor actor, Condition condition, Sort sort, int size) {
        return PageQuery.first(listing().table(), visibleTo(actor).and(condition), sort, size);
    }

    public final Sort usualSort() {
        return listing().sorts().get(0);
    }

    /** @param query one that this resource made, and that therefore holds its access rule */
    public final Page<RecordContext<S>> records(Actor actor, PageQuery query) {
        Page<String> ids = store.queries().ids(query);
        preload(actor, store.states(stream, ids.items(), Moment.NOW));
        return new Page<>(shown(actor, ids.items()), ids.next()).map(seen -> at(actor, seen));
    }

    /** The first few visible records that meet a condition, in the list's usual order. */
    public final List<Versioned<S>> first(Actor actor, Condition condition, int most) {
        return shown(
                actor,
                store.queries()
                        .ids(firstPage(actor, condition, usualSort(), most))
                        .items());
    }

    /** A listing whose rows are the records themselves, found in the view of their streams. */
    protected final Listing<RecordContext<S>> listingOf(
            List<Filter> filters, List<Sort> sorts, List<Listing.Column<RecordContext<S>>> columns) {
        return new Listing<>(ViewTables.of(stream), filters, sorts, columns, this::records);
    }

    public final String path(String id) {
        return "/" + name + "/" + id;
    }

    final Action<S, ?> action(String actionName) {
        return actions().stream()
                .filter(action -> action.name().equals(actionName))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    /** Each record as far as the actor may see it. */
    final List<Versioned<S>> shown(Actor actor, List<String> ids) {
        List<Versioned<S>> present = store.streams().findAll(stream, ids);
        Map<String, Long> earlier = new HashMap<>();
        for (Versioned<S> record : present) {
            long version = lastShown(actor, record);
            if (version < record.version()) {
                earlier.put(record.id(), version);
            }
        }
        Map<String, Versioned<S>> past = store.streams().at(stream, earlier);
        return present.stream()
                .map(record -> past.getOrDefault(record.id(), record))
                .toList();
    }

    private Versioned<S> load(Actor actor, String id) {
        return shown(actor, List.of(id)).get(0);
    }

    private RecordContext<S> at(Actor actor, Versioned<S> seen) {
        return new RecordContext<>(actor, seen, metadata(actor, seen.state()), Moment.NOW);
    }

    /** The template of a record's page: {@code MODULE/NAME.html}. */
    final String template() {
        return getClass().getPackageName().split("\\.", -1)[2] + "/" + name;
    }
}
