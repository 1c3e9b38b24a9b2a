package org.esimdesk.filings;

import org.esimdesk.calculator.Calculator;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Inline;
import org.esimdesk.filings.FilingCommand.Draft;
import org.esimdesk.forms.Offers;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.registers.Recording;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.springframework.stereotype.Component;

/** Begins a filing on a network. */
@Component
class Drafting implements Creation<Drafting.NewFiling> {
    record NewFiling(String network, @Inline FilingParticulars particulars) {}

    private final Store store;
    private final Networks networks;
    private final Recording recording;

    Drafting(Store store, Networks networks, Recording recording) {
        this.store = store;
        this.networks = networks;
        this.recording = recording;
    }

    @Override
    public Class<NewFiling> input() {
        return NewFiling.class;
    }

    @Override
    public void guard(Actor actor) {
        Recording.checkAdministrationOrBureau(actor);
    }

    @Override
    public Offers offers(Actor actor) {
        return Offers.NONE.suggest("network", networks.keptBy(actor.party())).previewAt(Calculator.PREVIEW);
    }

    @Override
    public Outcome create(Actor actor, NewFiling filing, Stamp own) {
        Network network =
                networks.find(actor.party(), "network", filing.network()).checkInService("network");
        Stamp stamp = recording.forOwner(network.notifying(), own);
        filing.particulars().checkOn(network);
        String id = Ids.next();
        store.send(Filing.STREAM, id, new Draft(id, network.ref(), filing.particulars()), stamp);
        return Outcome.of(id);
    }
}
