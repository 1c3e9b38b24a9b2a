package org.esimdesk.registers.terminals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.RegisterResource;
import org.esimdesk.registers.imports.RegisterSheet;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.terminals.Terminal.TerminalStatus;
import org.esimdesk.registers.terminals.TerminalCommand.Change;
import org.esimdesk.registers.terminals.TerminalCommand.MoveTo;
import org.esimdesk.registers.terminals.TerminalCommand.Retire;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The pages and API routes of the register of terminals. */
@Component
@Order(40)
class TerminalResource extends RegisterResource<Terminal> {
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

    record Amend(@Inline TerminalInput terminal, @Prose String reason) {}

    record Move(String network, @Prose String reason) {}

    private final Terminals terminals;
    private final Networks networks;
    private final Authorizers authorizers;
    private final OrdersResource orders;
    private final CreateTerminal createTerminal;

    TerminalResource(
            Store store,
            PartyAccounts partyAccounts,
            Terminals terminals,
            Networks networks,
            Authorizers authorizers,
            OrdersResource orders,
            CreateTerminal createTerminal) {
        super("terminals", Terminal.STREAM, store, partyAccounts);
        this.terminals = terminals;
        this.networks = networks;
        this.authorizers = authorizers;
        this.orders = orders;
        this.createTerminal = createTerminal;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        Party party = actor.party();
        Condition concerned = party.isOperator()
                ? Terminals.operatedBy(party)
                : authorizers
                        .authorizedBy(party, store.now(), "v.id", "v.network", "v.kind")
                        .and(EntryAccess.holdingFor(party));
        return concerned.or(EntryAccess.entrustedTo(party));
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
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
    protected void preload(Actor actor, List<Terminal> listed) {
        networks.preload(
                listed.stream().map(terminal -> terminal.network().id()).toList());
        store.streams()
                .expect(
                        Orders.STREAM,
                        listed.stream()
                                .map(terminal -> Orders.idFor(terminal.id()))
                                .toList());
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createTerminal);
    }

    @Override
    protected List<Action<Terminal, ?>> entryActions() {
        Consumer<RecordContext<Terminal>> changeable =
                when(Terminal::checkChangeable).andThen(this::checkOwnIfOperator);
        return List.of(
                Action.of(Amend.class, changeable, this::amend)
                        .amending(context ->
                                new Amend(TerminalInput.of(context.state().particulars()), ""))
                        .offering(context -> createTerminal.options(context.actor()))
                        .with(Action.Trait.DATED),
                Action.of(Move.class, changeable.andThen(this::checkNotHeld), this::move)
                        .offering(context -> FormOptions.NONE.suggest(
                                "network", networks.keptBy(context.actor().party())))
                        .with(Action.Trait.DATED),
                Action.of(Retire.class, changeable.andThen(this::checkNotHeld), this::send)
                        .with(Action.Trait.DATED));
    }

    @Override
    protected void checkConfirmable(Terminal terminal) {
        terminals.networkOf(terminal).checkConfirmed();
        if (terminal.retiredAt() == null) {
            terminals.checkIdentifiersFree(
                    terminal.id(), terminal.network().id(), terminal.particulars(), EntryAccess.holdingForAll());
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
    public Class<TerminalView> viewType() {
        return TerminalView.class;
    }

    @Override
    public TerminalView view(RecordContext<Terminal> reader) {
        Network network = networks.get(reader.state().network().id(), reader.moment());
        return new TerminalView(
                particulars(reader.state()),
                network.operator(),
                network.particulars().assignments(),
                orders.of(reader.actor().party(), reader.id(), reader.moment())
                        .map(Orders::id)
                        .orElse(null));
    }

    private void amend(RecordContext<Terminal> context, Amend amend) {
        Terminal terminal = context.state();
        TerminalParticulars particulars = createTerminal.read(
                amend.terminal(),
                terminal.id(),
                terminal.network().id(),
                terminal.stationType(),
                context.actor().party());
        if (particulars.kind() != terminal.kind()
                || !particulars.identifiers().containsAll(terminal.particulars().identifiers())) {
            checkNotHeld(context);
        }
        send(context, new Change(particulars, amend.reason()));
    }

    private void move(RecordContext<Terminal> context, Move move) {
        Party mover = context.actor().party();
        Network network = networks.find(mover, "network", move.network()).checkInService("network");
        Party keeper = mover.isOperator() ? network.operator() : network.notifying();
        if (!keeper.equals(context.metadata().acting())) {
            throw Refusal.invalid("network", "network-of-another", network.name(), keeper);
        }
        terminals.checkIdentifiersFree(
                context.id(), network.id(), context.state().particulars(), EntryAccess.holdingFor(mover));
        send(context, new MoveTo(network.ref(), move.reason()));
    }

    /** A case can show an operator a terminal that is not its own. */
    private void checkOwnIfOperator(RecordContext<Terminal> context) {
        Party party = context.actor().party();
        Party operator = terminals.networkOf(context.state()).operator();
        if (party.isOperator()
                && (!party.equals(operator) || context.state().custody().holdsForRecorderAlone())) {
            throw Refusal.forbidden("only-owner", context.state().custody().owner());
        }
    }

    /** A hold would be left behind with the old entry, or the old NCMC, while the terminal went on under another. */
    private void checkNotHeld(RecordContext<Terminal> context) {
        if (orders.of(context.actor().party(), context.id(), Moment.NOW)
                .filter(Orders::unsettled)
                .isPresent()) {
            throw Refusal.conflict("terminal-held").under(Provision.RESOLVES_5_2);
        }
    }

    @Override
    protected Stream<@Nullable Party> othersConcerned(Terminal terminal) {
        return Stream.of(terminals.networkOf(terminal).operator());
    }
}
