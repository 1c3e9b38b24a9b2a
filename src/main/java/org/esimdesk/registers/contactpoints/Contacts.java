package org.esimdesk.registers.contactpoints;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.contactpoints.ContactCommand.Designate;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The directory, as the other registers and the cases use it. */
@Component
public class Contacts {
    private static final Condition ACTIVE = Condition.where("v.status = 'active' AND v.holds_for <> 'nobody'");

    private final Store store;

    Contacts(Store store) {
        this.store = store;
    }

    @Bean
    static StreamType<ContactPoint, ContactEvent> contactPointStream() {
        return ContactPoint.STREAM;
    }

    public static StreamType<ContactPoint, ?> stream() {
        return ContactPoint.STREAM;
    }

    static Condition visibleTo(Party party) {
        return Custody.holdingForAll().or(Custody.entrustedTo(party));
    }

    /** Designates a contact point for the stamp's acting party. */
    public String designate(@Nullable Ref network, ContactDetails details, EventMetadata metadata) {
        String id = Ids.next();
        store.send(ContactPoint.STREAM, id, new Designate(id, network, details), metadata);
        return id;
    }

    public List<ContactPoint> focalPoints(Party owner, Party reader, Moment moment) {
        return active(
                Condition.where("v.owner = ? AND v.network IS NULL", owner).and(visibleTo(reader)), moment);
    }

    public List<ContactPoint> ofNetwork(String network, Party reader, Moment moment) {
        return active(Condition.where("v.network = ?", network).and(visibleTo(reader)), moment);
    }

    /** Where a party itself says that it is reached: never an address that another party recorded for it. */
    public List<ContactPoint> own(Party party) {
        Condition its = party.isOperator()
                ? Condition.where("v.network IN (SELECT id FROM view_network WHERE operator = ?)", party)
                : Condition.where("v.owner = ? AND v.network IS NULL", party);
        return active(its.and(Condition.where("NOT v.awaits_review")), Moment.NOW);
    }

    /** The one with this id, unless it has been retired or replaced. */
    public List<ContactPoint> ifActive(String id, Party reader, Moment moment) {
        return active(Condition.where("v.id = ?", id).and(visibleTo(reader)), moment);
    }

    /** The contact points that an act of {@code actor} can name for their owner. */
    public List<ContactPoint> nameable(Party owner, Party actor) {
        return active(Condition.where("v.owner = ?", owner).and(Custody.holdingFor(actor)), Moment.NOW);
    }

    /** Whether everybody can see a permanent contact of this network. */
    public boolean serveForAll(String network) {
        return store.any(
                ContactPoint.STREAM,
                ACTIVE.and(Condition.where("v.network = ?", network)).and(Custody.holdingForAll()));
    }

    /** Whether another contact would serve its network for all those for whom this one does. */
    boolean hasStandIn(ContactPoint point) {
        return store.any(
                ContactPoint.STREAM,
                ACTIVE.and(Condition.where(
                        "v.network = ? AND v.id <> ? AND v.holds_for IN ('all', ?)",
                        requireNonNull(point.network()).id(),
                        point.id(),
                        point.custody().holdsFor())));
    }

    private List<ContactPoint> active(Condition condition, Moment moment) {
        return store.states(ContactPoint.STREAM, condition, moment).stream()
                .filter(point -> point.status() == ContactPoint.ContactStatus.ACTIVE
                        && !point.custody().disowned())
                .sorted(Comparator.comparing(ContactPoint::kind).thenComparing(ContactPoint::name))
                .toList();
    }
}
