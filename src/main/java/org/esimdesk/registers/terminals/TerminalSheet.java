package org.esimdesk.registers.terminals;

import java.util.List;
import java.util.Set;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.registers.SafetyOfLife;
import org.esimdesk.registers.imports.RegisterSheet;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.terminals.CreateTerminal.NewTerminal;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** In a spreadsheet, a terminal is known by its network and its name. */
@Component
class TerminalSheet extends RegisterSheet<Terminal, NewTerminal> {
    private final Terminals terminals;
    private final Networks networks;

    TerminalSheet(TerminalResource resource, CreateTerminal createTerminal, Terminals terminals, Networks networks) {
        super(resource, createTerminal, new Rules("amend", Set.of("network", "safetyOfLife"), Set.of("network")));
        this.terminals = terminals;
        this.networks = networks;
    }

    @Override
    protected NewTerminal asEntered(Terminal terminal) {
        return new NewTerminal(
                terminals.networkOf(terminal).name(),
                TerminalInput.of(terminal.particulars()),
                new SafetyOfLife(false));
    }

    @Override
    protected Enum<?> status(RecordContext<Terminal> reader) {
        return reader.state().status();
    }

    @Override
    protected List<Versioned<Terminal>> matching(Actor actor, NewTerminal row) {
        return terminals.bearing("name", Platform.key(row.typed().name())).stream()
                .flatMap(id -> resource.find(actor, id).stream())
                .filter(found -> found.state().retiredAt() == null
                        && !found.state().custody().disowned())
                .filter(found -> found.state()
                        .network()
                        .id()
                        .equals(networks.find(actor.party(), "network", row.network())
                                .id()))
                .toList();
    }

    @Override
    protected boolean claimsAreUnique() {
        return true;
    }

    @Override
    protected List<Claim> claims(Actor actor, NewTerminal row) {
        String network = networks.find(actor.party(), "network", row.network()).id();
        return row.typed().ofType(null).identifiers().stream()
                .map(identifier -> Claim.of(identifier.path(), network, identifier.key()))
                .toList();
    }
}
