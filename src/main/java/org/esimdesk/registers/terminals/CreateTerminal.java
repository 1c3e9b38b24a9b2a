package org.esimdesk.registers.terminals;

import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.registers.SafetyOfLife;
import org.esimdesk.registers.filings.Filings;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.terminals.TerminalCommand.Register;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Registers a terminal on a network. */
@Component
class CreateTerminal implements CreateAction<CreateTerminal.NewTerminal> {
    record NewTerminal(
            String network,
            @Inline TerminalInput typed,
            @Inline SafetyOfLife use) {}

    private final Store store;
    private final Networks networks;
    private final Terminals terminals;
    private final EntryOwners owners;
    private final Filings filings;

    CreateTerminal(Store store, Networks networks, Terminals terminals, EntryOwners owners, Filings filings) {
        this.filings = filings;
        this.store = store;
        this.networks = networks;
        this.terminals = terminals;
        this.owners = owners;
    }

    @Override
    public Class<NewTerminal> input() {
        return NewTerminal.class;
    }

    @Override
    public void guard(Actor actor) {
        if (!actor.party().isOperator()) {
            EntryOwners.checkAdministrationOrBureau(actor);
        }
    }

    @Override
    public FormOptions options(Actor actor) {
        return FormOptions.NONE
                .suggest("network", networks.keptBy(actor.party()))
                .suggest("stationType", filings.names(actor.party()));
    }

    @Override
    public ActionResult create(Actor actor, NewTerminal terminal, EventMetadata own) {
        Network network =
                networks.find(actor.party(), "network", terminal.network()).checkInService("network");
        EventMetadata metadata = actor.party().equals(network.operator()) ? own : recordingFor(network, own);
        String id = Ids.next();
        TerminalParticulars particulars = read(terminal.typed(), id, network.id(), null, actor.party());
        store.send(Terminal.STREAM, id, new Register(id, network.notifying(), network.ref(), particulars), metadata);
        return ActionResult.of(id);
    }

    /** @param known the type that it has already, which stays what it was even if renamed or withdrawn since */
    TerminalParticulars read(TerminalInput typed, String id, String network, @Nullable Ref known, Party party) {
        String name = typed.stationType();
        boolean unchanged =
                known != null && known.name().equals(name) && terminals.get(id).kind() == typed.kind();
        TerminalParticulars particulars = typed.ofType(
                name == null
                        ? null
                        : unchanged ? known : filings.find(party, "stationType", name, network, typed.kind()));
        terminals.checkIdentifiersFree(id, network, particulars, EntryAccess.holdingFor(party));
        return particulars;
    }

    private EventMetadata recordingFor(Network network, EventMetadata own) {
        if (own.party().isOperator()) {
            throw Refusal.forbidden("network-of-another", network.name(), network.operator());
        }
        return owners.forOwner(network.notifying(), own);
    }
}
