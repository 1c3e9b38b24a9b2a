package org.esimdesk.filings;

import org.esimdesk.calculator.Calculator;
import org.esimdesk.desks.ActionResult;
import org.esimdesk.desks.CreateAction;
import org.esimdesk.fields.Inline;
import org.esimdesk.filings.FilingCommand.Draft;
import org.esimdesk.forms.FormOptions;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Store;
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
