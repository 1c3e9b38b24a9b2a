package org.esimdesk.registers.contactpoints;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.SharedEntries;
import org.esimdesk.registers.contactpoints.ContactCommand.Designate;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The directory of contact points, as the other registers and the cases use it. */
@Component
public class Contacts {
    static final Condition ACTIVE = Condition.where("v.status = 'active' AND v.holds_for <> 'nobody'");

    private final Store store;
    private final SharedEntries shared;
    private final CachedLookup<String, List<String>> byOwner;
    private final CachedLookup<String, List<String>> byNetwork;

    Contacts(Store store, SharedEntries shared) {
        this.store = store;
        this.shared = shared;
        this.byOwner = store.idsBy(ContactPoint.STREAM, Condition.where("v.network IS NULL"), "owner");
        this.byNetwork = store.idsBy(ContactPoint.STREAM, Condition.ALWAYS, "network");
    }
    /** Designates a contact point for the party whose act it is. */
    public String designate(@Nullable Ref network, ContactDetails details, EventMetadata metadata) {
        String id = Ids.next();
        store.send(ContactPoint.STREAM, id, new Designate(id, network, details), metadata);
        return id;
    }

    /** Says that the focal points of these parties, and the permanent contacts of these networks, will be asked for. */
    public void preload(Collection<Party> owners, Collection<String> networks) {
        Stream.concat(
                        byOwner.getAll(owners.stream().map(Party::id).toList()).stream(),
                        byNetwork.getAll(networks).stream())
                .forEach(this::preloadById);
    }

    public void preloadById(Collection<String> ids) {
        store.streams().expect(ContactPoint.STREAM, ids);
    }

    public List<ContactPoint> focalPoints(Party owner, Party reader, Moment moment) {
        return active(byOwner.get(owner.id()), openTo(reader), moment);
    }

    public List<ContactPoint> ofNetwork(String network, Party reader, Moment moment) {
        return active(byNetwork.get(network), openTo(reader), moment);
    }

    /** The one with this id, unless it has been retired or replaced. */
    public List<ContactPoint> ifActive(String id, Party reader, Moment moment) {
        return active(List.of(id), openTo(reader), moment);
    }

    /** A party's focal points and these networks' permanent contacts, without any that another party only recorded. */
    public List<ContactPoint> confirmed(Collection<Party> owners, Collection<String> networks) {
        List<String> ids = Stream.concat(
                        byOwner.getAll(owners.stream().map(Party::id).toList()).stream(),
                        byNetwork.getAll(networks).stream())
                .flatMap(List::stream)
                .sorted()
                .toList();
        return active(ids, point -> !point.custody().awaitsReview(), Moment.NOW);
    }

    /** The contact points that an act of {@code actor} can name for their owner. */
    public List<ContactPoint> nameable(Party owner, Party actor) {
        return active(
                store.queries()
                        .allIds(
                                ViewTables.of(ContactPoint.STREAM),
                                Condition.where("v.owner = ?", owner).and(ACTIVE)),
                point -> point.custody().holdsFor(actor),
                Moment.NOW);
    }

    /** Whether everybody can see a permanent contact of this network. */
    public boolean serveForAll(String network) {
        return !active(byNetwork.get(network), point -> point.custody().holdsForAll(), Moment.NOW)
                .isEmpty();
    }

    /** Whether another contact would serve its network for all those for whom this one does. */
    boolean hasStandIn(ContactPoint point) {
        Predicate<ContactPoint> standsIn = other -> !other.id().equals(point.id())
                && (other.custody().holdsForAll()
                        || other.custody().holdsFor().equals(point.custody().holdsFor()));
        return !active(byNetwork.get(requireNonNull(point.network()).id()), standsIn, Moment.NOW)
                .isEmpty();
    }

    private Predicate<ContactPoint> openTo(Party reader) {
        return point -> shared.openTo(reader, point);
    }

    /** @param today tests each as it is now, whatever the moment */
    private List<ContactPoint> active(List<String> ids, Predicate<ContactPoint> today, Moment moment) {
        List<String> wanted = store.states(ContactPoint.STREAM, ids, Moment.NOW).stream()
                .filter(today)
                .map(ContactPoint::id)
                .toList();
        return store.states(ContactPoint.STREAM, wanted, moment).stream()
                .filter(point -> point.status() == ContactPoint.ContactStatus.ACTIVE
                        && !point.custody().disowned())
                .sorted(Comparator.comparing(ContactPoint::kind).thenComparing(ContactPoint::name))
                .toList();
    }
}
