package org.esimdesk.registers.contactpoints;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.RegisterResource;
import org.esimdesk.registers.contactpoints.ContactCommand.Confirm;
import org.esimdesk.registers.contactpoints.ContactCommand.HandOver;
import org.esimdesk.registers.contactpoints.ContactCommand.Retire;
import org.esimdesk.registers.contactpoints.ContactPoint.ContactKind;
import org.esimdesk.registers.contactpoints.ContactPoint.ContactStatus;
import org.esimdesk.registers.imports.RegisterSheet;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.layout.Task;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.TaskQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The pages and API routes of the directory of contact points. */
@Component
@Order(60)
class ContactResource extends RegisterResource<ContactPoint> {
    record ContactView(
            @Internal Custody custody,
            Party party,
            ContactKind kind,
            @Nullable Ref network,
            @Inline ContactDetails details,
            ContactStatus status,
            Instant confirmedAt,
            @Nullable Ref successor) {}

    /** The contact point that takes over. */
    record Replace(@Inline ContactDetails details) {}

    private final Contacts contacts;
    private final ServedNetworks networks;
    private final CreateContactPoint createContactPoint;

    ContactResource(
            Store store,
            PartyAccounts partyAccounts,
            Contacts contacts,
            ServedNetworks networks,
            CreateContactPoint createContactPoint) {
        super("contact-points", ContactPoint.STREAM, store, partyAccounts);
        this.contacts = contacts;
        this.networks = networks;
        this.createContactPoint = createContactPoint;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return true;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return EntryAccess.holdingForAll().or(EntryAccess.entrustedTo(actor.party()));
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(
                        Filter.party("party", "v.owner"),
                        Filter.among("kind", ContactKind.values()),
                        Filter.among("status", ContactStatus.values())),
                List.of(
                        Sort.alphabetical("party", "place_in_directory"),
                        Sort.alphabetical("name", "search_key"),
                        Sort.earliestFirst("confirmed", "confirmed_at")),
                List.of(
                        Listing.Column.of("field.office", ContactPoint::name),
                        Listing.Column.of(
                                "field.party", point -> point.custody().label()),
                        Listing.Column.of("field.network", ContactPoint::network),
                        Listing.Column.of(
                                "field.email", point -> point.details().email()),
                        Listing.Column.of(
                                "field.telephone", point -> point.details().telephone()),
                        Listing.Column.of("field.status", ContactPoint::status)));
    }

    @Override
    public List<Choice> tools(Actor actor) {
        return actor.party().isOperator() ? List.of() : RegisterSheet.link(this, actor);
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createContactPoint);
    }

    @Override
    protected List<Action<ContactPoint, ?>> entryActions() {
        Consumer<RecordContext<ContactPoint>> changeable = when(ContactPoint::checkChangeable);
        return List.of(
                Action.of(Confirm.class, changeable, this::send),
                Action.of(ContactCommand.Change.class, changeable, this::send)
                        .amending(context ->
                                new ContactCommand.Change(context.state().details(), ""))
                        .with(Action.Trait.DATED),
                Action.of(Replace.class, changeable, this::replace).with(Action.Trait.DATED),
                Action.of(Retire.class, changeable.andThen(this::checkNotLast), this::send)
                        .with(Action.Trait.DATED));
    }

    @Override
    public ContactView particulars(ContactPoint point) {
        return new ContactView(
                point.custody(),
                point.custody().owner(),
                point.kind(),
                point.network(),
                point.details(),
                point.status(),
                point.confirmedAt(),
                point.successor());
    }

    @Override
    public Class<ContactView> viewType() {
        return ContactView.class;
    }

    @Override
    public ContactView view(RecordContext<ContactPoint> reader) {
        return particulars(reader.state());
    }

    @Override
    protected Optional<TaskQuery<ContactPoint>> ownTasks(Actor actor) {
        Party party = actor.party();
        Task designate = Task.undated(
                        party,
                        Phrase.of("task.designate-focal-point"),
                        Phrase.of("contact-points.title"),
                        actor.mayChange() ? "/contact-points/new" : "/contact-points")
                .under(Provision.RESOLVES_4_1);
        Condition focal =
                Condition.where("v.owner = ? AND v.network IS NULL", party).and(Contacts.ACTIVE);
        return party.isAdministration()
                ? Optional.of(
                        new TaskQuery<>(focal, null, found -> found.isEmpty() ? Stream.of(designate) : Stream.empty()))
                : Optional.empty();
    }

    @Override
    protected void preload(Actor actor, List<ContactPoint> points) {
        List<String> served = points.stream()
                .map(ContactPoint::network)
                .filter(Objects::nonNull)
                .map(Ref::id)
                .toList();
        contacts.preload(List.of(), served);
        networks.preload(served);
    }

    private void replace(RecordContext<ContactPoint> context, Replace replace) {
        String successor = contacts.designate(context.state().network(), replace.details(), context.metadata());
        send(context, new HandOver(new Ref(successor, replace.details().office())));
    }

    private void checkNotLast(RecordContext<ContactPoint> context) {
        Ref network = context.state().network();
        if (network != null && networks.inService(network.id()) && !contacts.hasStandIn(context.state())) {
            throw Refusal.conflict("last-contact", network).under(Provision.RESOLVES_5_4);
        }
    }
}
