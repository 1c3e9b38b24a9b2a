package org.esimdesk.registers.terminals;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.NameMatches;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The register of terminals, as the other registers and the cases use it. */
@Component
public class Terminals {
    private final Store store;
    private final Networks networks;

    Terminals(Store store, Networks networks) {
        this.store = store;
        this.networks = networks;
    }

    /** Says that these terminals and their networks will be asked for. */
    public void preload(List<Ref> terminals) {
        networks.preload(
                store.states(Terminal.STREAM, terminals.stream().map(Ref::id).toList(), Moment.NOW).stream()
                        .map(terminal -> terminal.network().id())
                        .toList());
    }

    public Terminal get(String id) {
        return store.state(Terminal.STREAM, id);
    }

    /** As it was at a moment, when it is known to have existed. */
    public Terminal get(String id, Moment moment) {
        return store.streams().find(Terminal.STREAM, id, moment).orElseThrow().state();
    }

    /** The terminal that an exact name or identifier meant to a party at that time, on any network or on the one given. */
    public Terminal find(Party party, String field, String text, @Nullable Network network, Instant when) {
        List<Terminal> named = matches(party, text);
        List<Terminal> there = named.stream()
                .filter(terminal ->
                        network == null || terminal.networks().at(when).id().equals(network.id()))
                .toList();
        if (there.isEmpty() && !named.isEmpty()) {
            throw Refusal.invalid(
                    field,
                    "terminal-on-other-network",
                    text,
                    requireNonNull(network).name());
        }
        List<Terminal> inService =
                there.stream().filter(terminal -> terminal.inServiceAt(when)).toList();
        return NameMatches.one(
                inService.isEmpty() ? there : inService,
                field,
                text,
                "unknown-terminal",
                terminal -> Phrase.of(
                        "terminals.choice",
                        terminal.name(),
                        terminal.kind(),
                        networkOf(terminal).name()));
    }

    /** The terminal that a log's name for it means, if that is just one. */
    public Optional<Terminal> only(Party party, String text, Instant when) {
        List<Terminal> named = Platform.key(text).isEmpty() ? List.of() : matches(party, text);
        List<Terminal> likely = named.size() > 1
                ? named.stream().filter(terminal -> terminal.inServiceAt(when)).toList()
                : named;
        return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
    }

    public Network networkOf(Terminal terminal) {
        return networks.get(terminal.network().id());
    }

    /** An administration finds any terminal by its exact name; an operator finds only its own. */
    List<Terminal> matches(Party party, String text) {
        Condition named = Condition.where(
                "v.id IN (SELECT id FROM view_terminal_identifier WHERE identifier = ?)", Platform.key(text));
        Condition among = party.isOperator() ? operatedBy(party) : EntryAccess.holdingFor(party);
        List<Terminal> byId = store.allStates(
                Terminal.STREAM, Condition.where("v.id = ?", text).and(among));
        return byId.isEmpty() ? store.allStates(Terminal.STREAM, named.and(among)) : byId;
    }

    static Condition operatedBy(Party operator) {
        return Networks.runBy("v.network", operator).and(EntryAccess.holdingForAll());
    }

    /** An identifier belongs to one active terminal of a network. */
    void checkIdentifiersFree(String id, String network, TerminalParticulars particulars, Condition among) {
        for (Platform.Identifier identifier : particulars.identifiers()) {
            for (String other : bearing(identifier.field(), identifier.key())) {
                Condition rival =
                        Condition.where("v.id = ? AND v.network = ? AND v.status <> 'retired'", other, network);
                if (!other.equals(id) && store.any(Terminal.STREAM, rival.and(among))) {
                    throw Refusal.invalid(identifier.path(), "identifier-taken", identifier.value());
                }
            }
        }
    }

    /** The ids of all terminals with an identifier. As a subquery, it would let H2 walk a whole network instead. */
    List<String> bearing(String field, String key) {
        return store.queries()
                .allIds("view_terminal_identifier", Condition.where("v.identifier = ? AND v.field = ?", key, field));
    }
}
