package org.esimdesk.networks;

import static java.util.Objects.requireNonNullElse;

import org.esimdesk.contacts.ContactDetails;
import org.esimdesk.contacts.Contacts;
import org.esimdesk.desks.ActionResult;
import org.esimdesk.desks.CreateAction;
import org.esimdesk.fields.Checked;
import org.esimdesk.fields.FormData;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Ref;
import org.esimdesk.networks.NetworkCommand.Register;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Store;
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
        networks.checkNameFree(id, name, Custody.holdingFor(actor.party()));
        store.send(
                Network.STREAM,
                id,
                new Register(id, networks.withKnownOperator(network.particulars(), metadata)),
                metadata);
        contacts.designate(new Ref(id, name), network.permanentContact(), metadata);
        return ActionResult.of(id);
    }
}
