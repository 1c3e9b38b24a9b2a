package org.esimdesk.terminals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.esimdesk.accounts.Presence;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Internal;
import org.esimdesk.fields.Prose;
import org.esimdesk.fields.Ref;
import org.esimdesk.forms.Offers;
import org.esimdesk.networks.Assignment;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.radio.EsimKind;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.RegisterDesk;
import org.esimdesk.sheets.RegisterSheet;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Store;
import org.esimdesk.store.Versioned;
import org.esimdesk.terminals.Terminal.TerminalStatus;
import org.esimdesk.terminals.TerminalCommand.Change;
import org.esimdesk.terminals.TerminalCommand.MoveTo;
import org.esimdesk.terminals.TerminalCommand.Retire;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(40)
class TerminalDesk extends RegisterDesk<Terminal> {
    record TerminalFacts(
            @Internal Custody custody,
            @Inline TerminalParticulars particulars,
            Ref network,
            Party notifying,
            TerminalStatus status) {}

    /** @param orders the id of its holds and orders, for the few who may see them */
    record TerminalView(
            @Inline TerminalFacts facts,
            Party operator,
            List<Assignment> assignments,
            @Nullable String orders) {}

    record Amend(@Inline TypedTerminal terminal, @Prose String reason) {}

    record Move(String network, @Prose String reason) {}

    private final Terminals terminals;
    private final Networks networks;
    private final Authorizers authorizers;
    private final OrdersDesk orders;
    private final TerminalRegistration registration;

    TerminalDesk(
            Store store,
            Presence presence,
            Terminals terminals,
            Networks networks,
            Authorizers authorizers,
            OrdersDesk orders,
            TerminalRegistration registration) {
        super("terminals", Terminal.STREAM, store, presence);
        this.terminals = terminals;
        this.networks = networks;
        this.authorizers = authorizers;
        this.orders = orders;
        this.registration = registration;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        Party party = actor.party();
        Condition concerned = party.isOperator()
                ? Terminals.operatedBy(party)
                : authorizers.authorizedBy(party, store.now()).and(Custody.holdingFor(party));
        return concerned.or(Custody.entrustedTo(party));
    }

    @Override
    public Listing<Terminal> listing() {
        return new Listing<>(
                Terminal.STREAM.table(),
                List.of(
                        Networks.filter(),
                        Filter.among("kind", EsimKind.values()),
                        Filter.among("status", TerminalStatus.values())),
                List.of(Sort.alphabetical("name", "search_key"), Sort.alphabetical("party", "owner")),
                List.of(
                        Listing.Column.of("field.name", Terminal::name),
                        Listing.Column.of("field.kind", terminal -> List.of(terminal.kind())),
                        Listing.Column.of(
                                "field.platform",
                                terminal -> terminal.particulars().platform().identifiers().stream()
                                        .map(Platform.Identifier::value)
                                        .toList()),
                        Listing.Column.of(
                                "field.network",
                                terminal -> terminals.networkOf(terminal).name()),
                        Listing.Column.of(
                                "field.notifying",
                                terminal -> terminal.custody().label()),
                        Listing.Column.of("field.status", Terminal::status)));
    }

    @Override
    public List<Choice> tools(Actor actor) {
        List<Choice> tools = new ArrayList<>(RegisterSheet.link(this, actor));
        if (!actor.party().isOperator()) {
            tools.add(new Choice("/terminals/find", Phrase.of("terminals.find")));
        }
        return tools;
    }

    @Override
    public Optional<Creation<?>> creation() {
        return Optional.of(registration);
    }

    @Override
    protected List<Action<Terminal, ?>> life() {
        Consumer<Attempt<Terminal>> changeable = when(Terminal::checkChangeable).andThen(this::checkOwnIfOperator);
        return List.of(
                Action.of(Amend.class, changeable, this::amend)
                        .amending(attempt ->
                                new Amend(TypedTerminal.of(attempt.state().particulars()), ""))
                        .offering(attempt -> registration.offers(attempt.actor()))
                        .with(Action.Trait.DATED),
                Action.of(Move.class, changeable.andThen(this::checkNotHeld), this::move)
                        .offering(attempt -> Offers.NONE.suggest(
                                "network", networks.keptBy(attempt.actor().party())))
                        .with(Action.Trait.DATED),
                Action.of(Retire.class, changeable, this::send).with(Action.Trait.DATED));
    }

    @Override
    protected void checkConfirmable(Terminal terminal) {
        terminals.networkOf(terminal).checkConfirmed();
        if (terminal.retiredAt() == null) {
            terminals.checkIdentifiersFree(
                    terminal.id(), terminal.network().id(), terminal.particulars(), Custody.holdingForAll());
        }
    }

    @Override
    public TerminalFacts particulars(Terminal terminal) {
        return new TerminalFacts(
                terminal.custody(),
                terminal.particulars(),
                terminal.network(),
                terminal.custody().owner(),
                terminal.status());
    }

    @Override
    public Class<TerminalView> answerType() {
        return TerminalView.class;
    }

    @Override
    public TerminalView answer(Attempt<Terminal> reader) {
        Network network = networks.get(reader.state().network().id(), reader.moment());
        return new TerminalView(
                particulars(reader.state()),
                network.operator(),
                network.particulars().assignments(),
                orders.find(reader.actor(), Orders.idFor(reader.id()))
                        .flatMap(known -> store.streams().find(Orders.STREAM, known.id(), reader.moment()))
                        .map(Versioned::id)
                        .orElse(null));
    }

    private void amend(Attempt<Terminal> attempt, Amend amend) {
        Terminal terminal = attempt.state();
        TerminalParticulars particulars = registration.read(
                amend.terminal(),
                terminal.id(),
                terminal.network().id(),
                terminal.stationType(),
                attempt.actor().party());
        send(attempt, new Change(particulars, amend.reason()));
    }

    private void move(Attempt<Terminal> attempt, Move move) {
        Party mover = attempt.actor().party();
        Network network = networks.find(mover, "network", move.network()).checkInService("network");
        Party keeper = mover.isOperator() ? network.operator() : network.notifying();
        if (!keeper.equals(attempt.stamp().acting())) {
            throw Refusal.invalid("network", "network-of-another", network.name(), keeper);
        }
        terminals.checkIdentifiersFree(
                attempt.id(), network.id(), attempt.state().particulars(), Custody.holdingFor(mover));
        send(attempt, new MoveTo(network.ref(), move.reason()));
    }

    /** A case can show an operator a terminal that is not its own. */
    private void checkOwnIfOperator(Attempt<Terminal> attempt) {
        Party party = attempt.actor().party();
        Party operator = terminals.networkOf(attempt.state()).operator();
        if (party.isOperator()
                && (!party.equals(operator) || attempt.state().custody().holdsForRecorderAlone())) {
            throw Refusal.forbidden("only-owner", attempt.state().custody().owner());
        }
    }

    /** Another NCMC would never have had the order. */
    private void checkNotHeld(Attempt<Terminal> attempt) {
        if (orders.find(attempt.actor(), Orders.idFor(attempt.id()))
                .filter(known -> known.state().unsettled())
                .isPresent()) {
            throw Refusal.conflict("terminal-held").under(Provision.RESOLVES_5_2);
        }
    }
}
