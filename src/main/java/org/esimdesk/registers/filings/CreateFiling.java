package org.esimdesk.registers.filings;

import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.registers.calculator.Calculator;
import org.esimdesk.registers.filings.FilingCommand.Draft;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.springframework.stereotype.Component;

/** Begins a filing on a network. */
@Component
class CreateFiling implements CreateAction<CreateFiling.NewFiling> {
    record NewFiling(String network, @Inline FilingParticulars particulars) {}

    private final Store store;
    private final Networks networks;
    private final EntryOwners owners;

    CreateFiling(Store store, Networks networks, EntryOwners owners) {
        this.store = store;
        this.networks = networks;
        this.owners = owners;
    }

    @Override
    public Class<NewFiling> input() {
        return NewFiling.class;
    }

    @Override
    public void guard(Actor actor) {
        EntryOwners.checkAdministrationOrBureau(actor);
    }

    @Override
    public FormOptions options(Actor actor) {
        return FormOptions.NONE
                .suggest("network", networks.keptBy(actor.party()))
                .previewAt(Calculator.PREVIEW);
    }

    @Override
    public ActionResult create(Actor actor, NewFiling filing, EventMetadata own) {
        Network network =
                networks.find(actor.party(), "network", filing.network()).checkInService("network");
        EventMetadata metadata = owners.forOwner(network.notifying(), own);
        filing.particulars().checkOn(network);
        String id = Ids.next();
        store.send(Filing.STREAM, id, new Draft(id, network.ref(), filing.particulars()), metadata);
        return ActionResult.of(id);
    }
}
