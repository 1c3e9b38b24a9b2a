package org.esimdesk.registers.agreements;

import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.registers.agreements.AgreementCommand.Enter;
import org.esimdesk.registers.networks.Grantors;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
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
