package org.esimdesk.terminals;

import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Inline;
import org.esimdesk.forms.Offers;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.Recording;
import org.esimdesk.registers.SafetyOfLife;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.esimdesk.terminals.TerminalCommand.Register;
import org.springframework.stereotype.Component;

/** Registers a terminal on a network. */
@Component
class TerminalRegistration implements Creation<TerminalRegistration.NewTerminal> {
    record NewTerminal(
            String network,
            @Inline TerminalParticulars particulars,
            @Inline SafetyOfLife use) {}

    private final Store store;
    private final Networks networks;
    private final Terminals terminals;
    private final Recording recording;

    TerminalRegistration(Store store, Networks networks, Terminals terminals, Recording recording) {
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
        return Offers.NONE.suggest("network", networks.keptBy(actor.party()));
    }

    @Override
    public Outcome create(Actor actor, NewTerminal terminal, Stamp own) {
        Network network =
                networks.find(actor.party(), "network", terminal.network()).checkInService("network");
        Stamp stamp = actor.party().equals(network.operator()) ? own : recordingFor(network, own);
        String id = Ids.next();
        terminals.checkIdentifiersFree(id, network.id(), terminal.particulars(), Custody.holdingFor(actor.party()));
        store.send(
                Terminal.STREAM,
                id,
                new Register(id, network.notifying(), network.ref(), terminal.particulars()),
                stamp);
        return Outcome.of(id);
    }

    private Stamp recordingFor(Network network, Stamp own) {
        if (own.party().isOperator()) {
            throw Refusal.forbidden("network-of-another", network.name(), network.operator());
        }
        return recording.forOwner(network.notifying(), own);
    }
}
