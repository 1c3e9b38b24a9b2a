package org.esimdesk.terminals;

import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Ref;
import org.esimdesk.filings.Filings;
import org.esimdesk.forms.Offers;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.Recording;
import org.esimdesk.registers.SafetyOfLife;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.esimdesk.terminals.TerminalCommand.Register;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Registers a terminal on a network. */
@Component
class TerminalRegistration implements Creation<TerminalRegistration.NewTerminal> {
    record NewTerminal(
            String network,
            @Inline TypedTerminal typed,
            @Inline SafetyOfLife use) {}

    private final Store store;
    private final Networks networks;
    private final Terminals terminals;
    private final Recording recording;
    private final Filings filings;

    TerminalRegistration(Store store, Networks networks, Terminals terminals, Recording recording, Filings filings) {
        this.filings = filings;
        this.store = store;
        this.networks = networks;
        this.terminals = terminals;
        this.recording = recording;
    }

    @Override
    public Class<NewTerminal> input() {
        return NewTerminal.class;
    }

    @Override
    public void guard(Actor actor) {
        if (!actor.party().isOperator()) {
            Recording.checkAdministrationOrBureau(actor);
        }
    }

    @Override
    public Offers offers(Actor actor) {
        return Offers.NONE
                .suggest("network", networks.keptBy(actor.party()))
                .suggest("stationType", filings.names(actor.party()));
    }

    @Override
    public Outcome create(Actor actor, NewTerminal terminal, Stamp own) {
        Network network =
                networks.find(actor.party(), "network", terminal.network()).checkInService("network");
        Stamp stamp = actor.party().equals(network.operator()) ? own : recordingFor(network, own);
        String id = Ids.next();
        TerminalParticulars particulars = read(terminal.typed(), id, network.id(), null, actor.party());
        store.send(Terminal.STREAM, id, new Register(id, network.notifying(), network.ref(), particulars), stamp);
        return Outcome.of(id);
    }

    /** @param known the type that it has already, which stays what it was even if renamed or withdrawn since */
    TerminalParticulars read(TypedTerminal typed, String id, String network, @Nullable Ref known, Party party) {
        String name = typed.stationType();
        boolean unchanged =
                known != null && known.name().equals(name) && terminals.get(id).kind() == typed.kind();
        TerminalParticulars particulars = typed.ofType(
                name == null
                        ? null
                        : unchanged ? known : filings.find(party, "stationType", name, network, typed.kind()));
        terminals.checkIdentifiersFree(id, network, particulars, Custody.holdingFor(party));
        return particulars;
    }

    private Stamp recordingFor(Network network, Stamp own) {
        if (own.party().isOperator()) {
            throw Refusal.forbidden("network-of-another", network.name(), network.operator());
        }
        return recording.forOwner(network.notifying(), own);
    }
}
