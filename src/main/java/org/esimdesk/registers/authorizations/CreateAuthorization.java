package org.esimdesk.registers.authorizations;

import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.registers.SafetyOfLife;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Enter;
import org.esimdesk.registers.networks.Grantors;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Enters an authorization: one's own grant, an application to another administration, or a record of its grant. */
@Component
class CreateAuthorization implements CreateAction<CreateAuthorization.NewAuthorization> {
    /** @param grantor one's own administration if left out */
    record NewAuthorization(
            @Nullable Party grantor,
            String network,
            @Inline TermsInput terms,
            @Inline SafetyOfLife use) {}

    private final Store store;
    private final Networks networks;
    private final Terminals terminals;
    private final Grantors grantors;

    CreateAuthorization(Store store, Networks networks, Terminals terminals, Grantors grantors) {
        this.store = store;
        this.networks = networks;
        this.terminals = terminals;
        this.grantors = grantors;
    }

    @Override
    public Class<NewAuthorization> input() {
        return NewAuthorization.class;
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
    public ActionResult create(Actor actor, NewAuthorization entered, EventMetadata own) {
        Party party = actor.party();
        Party grantor = Grantors.meant(entered.grantor(), party);
        Network network = networks.find(party, "network", entered.network()).checkInService("network");
        EventMetadata metadata = grantors.metadata(grantor, network, own);
        String id = Ids.next();
        AuthorizationTerms terms = read(entered.terms(), network, List.of(), metadata);
        store.send(
                Authorization.STREAM,
                id,
                new Enter(id, grantor, network.notifying(), terms, !network.isSpokenForBy(party)),
                metadata);
        return ActionResult.of(id);
    }

    /** @param listed the terminals that it lists already, which stay what they were even if renamed or moved since */
    AuthorizationTerms read(TermsInput typed, Network network, List<Ref> listed, EventMetadata metadata) {
        AuthorizationTerms terms = typed.on(
                network,
                name -> listed.stream()
                        .filter(known -> known.name().equals(name))
                        .findFirst()
                        .orElseGet(() -> terminal(name, typed.kind(), network, metadata)));
        terms.checkConditionOn(network);
        return terms;
    }

    private Ref terminal(String name, EsimKind kind, Network network, EventMetadata metadata) {
        Terminal terminal = terminals.find(metadata.party(), "terminals", name, network, metadata.recordedAt());
        if (terminal.kind() != kind) {
            throw Refusal.invalid("terminals", "terminal-of-other-kind", terminal.name(), terminal.kind());
        }
        return terminal.ref();
    }
}
