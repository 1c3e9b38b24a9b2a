package org.esimdesk.contacts;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Entries;
import org.esimdesk.fields.Inline;
import org.esimdesk.forms.Offers;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.Entry;
import org.esimdesk.registers.Recording;
import org.esimdesk.store.Stamp;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes a contact point. */
@Component
class Designation implements Creation<Designation.NewContactPoint> {
    /**
     * @param network makes it that network's permanent contact, and not a focal point
     * @param party a party with no accounts, to record it for
     */
    record NewContactPoint(
            @Inline ContactDetails details,
            @Nullable String network,
            @Nullable Party party) {}

    private final Contacts contacts;
    private final ServedNetworks networks;
    private final Recording recording;

    Designation(Contacts contacts, ServedNetworks networks, Recording recording) {
        this.contacts = contacts;
        this.networks = networks;
        this.recording = recording;
    }

    @Override
    public Class<NewContactPoint> input() {
        return NewContactPoint.class;
    }

    @Override
    public void guard(Actor actor) {
        Recording.checkAdministrationOrBureau(actor);
    }

    @Override
    public Offers offers(Actor actor) {
        return Offers.NONE.suggest("network", networks.keptBy(actor.party()));
    }

    @Override
    public Entries initial(Actor actor) {
        return new Entries()
                .set(
                        "timeZone",
                        actor.zone().normalized().equals(ZoneOffset.UTC)
                                ? "UTC"
                                : actor.zone().getId());
    }

    @Override
    public Outcome create(Actor actor, NewContactPoint point, Stamp stamp) {
        if (point.network() == null) {
            Party owner = requireNonNullElse(point.party(), actor.party());
            return Outcome.of(contacts.designate(null, point.details(), recording.forOwner(owner, stamp)));
        }
        Entry network = networks.toServe(actor.party(), "network", point.network());
        Party owner = network.custody().owner();
        if (point.party() != null && !point.party().equals(owner)) {
            throw Refusal.invalid("party", "network-of-another", network.name(), owner);
        }
        return Outcome.of(contacts.designate(network.ref(), point.details(), recording.forOwner(owner, stamp)));
    }
}
