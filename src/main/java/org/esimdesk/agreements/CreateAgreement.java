package org.esimdesk.agreements;

import org.esimdesk.agreements.AgreementCommand.Enter;
import org.esimdesk.desks.ActionResult;
import org.esimdesk.desks.CreateAction;
import org.esimdesk.fields.Inline;
import org.esimdesk.forms.FormOptions;
import org.esimdesk.networks.Grantors;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Store;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Enters an agreement: one's own, a request to another administration, or a record of its agreement. */
@Component
class CreateAgreement implements CreateAction<CreateAgreement.NewAgreement> {
    /** @param grantor one's own administration if left out */
    record NewAgreement(
            @Nullable Party grantor, String network, @Inline AgreementTerms terms) {}

    private final Store store;
    private final Networks networks;
    private final Grantors grantors;

    CreateAgreement(Store store, Networks networks, Grantors grantors) {
        this.store = store;
        this.networks = networks;
        this.grantors = grantors;
    }

    @Override
    public Class<NewAgreement> input() {
        return NewAgreement.class;
    }

    @Override
    public void guard(Actor actor) {
        Grantors.checkMayEnter(actor);
    }

    @Override
    public FormOptions options(Actor actor) {
        return FormOptions.NONE.suggest("network", networks.names(actor.party()));
    }

    @Override
    public ActionResult create(Actor actor, NewAgreement entered, EventMetadata own) {
        Party grantor = Grantors.meant(entered.grantor(), actor.party());
        Network network =
                networks.find(actor.party(), "network", entered.network()).checkInService("network");
        String id = Ids.next();
        store.send(
                Agreement.STREAM,
                id,
                new Enter(id, grantor, network.notifying(), network.ref(), entered.terms()),
                grantors.metadata(grantor, network, own));
        return ActionResult.of(id);
    }
}
