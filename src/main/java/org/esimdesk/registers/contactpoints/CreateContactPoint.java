package org.esimdesk.registers.contactpoints;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes a contact point. */
@Component
class CreateContactPoint implements CreateAction<CreateContactPoint.NewContactPoint> {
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
    private final EntryOwners owners;

    CreateContactPoint(Contacts contacts, ServedNetworks networks, EntryOwners owners) {
        this.contacts = contacts;
        this.networks = networks;
        this.owners = owners;
    }

    @Override
    public Class<NewContactPoint> input() {
        return NewContactPoint.class;
    }

    @Override
    public void guard(Actor actor) {
        EntryOwners.checkAdministrationOrBureau(actor);
    }

    @Override
    public FormOptions options(Actor actor) {
        return FormOptions.NONE.suggest("network", networks.keptBy(actor.party()));
    }

    @Override
    public FormData initial(Actor actor) {
        return new FormData()
                .set(
                        "timeZone",
                        actor.zone().normalized().equals(ZoneOffset.UTC)
                                ? "UTC"
                                : actor.zone().getId());
    }

    @Override
    public ActionResult create(Actor actor, NewContactPoint point, EventMetadata metadata) {
        if (point.network() == null) {
            Party owner = requireNonNullElse(point.party(), actor.party());
            return ActionResult.of(contacts.designate(null, point.details(), owners.forOwner(owner, metadata)));
        }
        RegisterEntry network = networks.toServe(actor.party(), "network", point.network());
        Party owner = network.custody().owner();
        if (point.party() != null && !point.party().equals(owner)) {
            throw Refusal.invalid("party", "network-of-another", network.name(), owner);
        }
        return ActionResult.of(contacts.designate(network.ref(), point.details(), owners.forOwner(owner, metadata)));
    }
}
