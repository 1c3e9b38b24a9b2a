package org.esimdesk.registers.networks;

import static java.util.Objects.requireNonNullElse;

import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.registers.contactpoints.ContactDetails;
import org.esimdesk.registers.contactpoints.Contacts;
import org.esimdesk.registers.networks.NetworkCommand.Register;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Registers a network together with its permanent contact, so that it is never without one. */
@Component
class CreateNetwork implements CreateAction<CreateNetwork.NewNetwork> {
    /** @param notifying an administration with no accounts, to record it for */
    record NewNetwork(
            @Nullable Party notifying, @Inline NetworkParticulars particulars, ContactDetails permanentContact)
            implements Checked {
        @Override
        public void check() {
            permanentContact.checkPermanent("permanentContact.allHours");
        }
    }

    private final Store store;
    private final Networks networks;
    private final Contacts contacts;
    private final EntryOwners owners;

    CreateNetwork(Store store, Networks networks, Contacts contacts, EntryOwners owners) {
        this.store = store;
        this.networks = networks;
        this.contacts = contacts;
        this.owners = owners;
    }

    @Override
    public Class<NewNetwork> input() {
        return NewNetwork.class;
    }

    @Override
    public void guard(Actor actor) {
        EntryOwners.checkAdministrationOrBureau(actor);
    }

    @Override
    public FormData initial(Actor actor) {
        return new FormData().set("permanentContact.allHours", "true").set("permanentContact.timeZone", "UTC");
    }

    @Override
    public ActionResult create(Actor actor, NewNetwork network, EventMetadata own) {
        Party notifying = requireNonNullElse(network.notifying(), actor.party()).checkAdministration("notifying");
        EventMetadata metadata = owners.forOwner(notifying, own);
        String id = Ids.next();
        String name = network.particulars().name();
        networks.checkNameFree(id, name, EntryAccess.holdingFor(actor.party()));
        store.send(
                Network.STREAM,
                id,
                new Register(id, networks.withKnownOperator(network.particulars(), metadata)),
                metadata);
        contacts.designate(new Ref(id, name), network.permanentContact(), metadata);
        return ActionResult.of(id);
    }
}
