package org.esimdesk.registers.terminals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.terminals.OrderCommand.ConfirmOrder;
import org.esimdesk.registers.terminals.Orders.OrderStatus;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.layout.Task;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.esimdesk.web.resources.TaskQuery;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Holds and transmission orders, for the operator and the notifying administration alone. */
@Component
@Order(45)
class OrdersResource extends Resource<Orders> {
    record OrdersFacts(Ref terminal, OrderStatus status) {}

    record OrdersView(@Inline OrdersFacts facts, Party operator, List<Orders.Hold> holds) {}

    private final Terminals terminals;
    private final Networks networks;
    private final CachedLookup<Party, Set<String>> visible;
    private final PartyAccounts partyAccounts;

    OrdersResource(Store store, Terminals terminals, Networks networks, PartyAccounts partyAccounts) {
        super("orders", Orders.STREAM, store);
        this.terminals = terminals;
        this.networks = networks;
        this.visible = store.cached(
                null, party -> Set.copyOf(store.queries().allIds(ViewTables.of(Orders.STREAM), visibleTo(party))));
        this.partyAccounts = partyAccounts;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.WORK;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return !networks.keptBy(actor.party()).isEmpty() || store.any(Orders.STREAM, visibleTo(actor));
    }

    /** A terminal that holds for its recorder alone has holds only from the recorder's own cases. */
    @Override
    protected Condition visibleTo(Actor actor) {
        return visibleTo(actor.party());
    }

    /** A terminal's holds and orders as they were at a moment, if it had any and the party may see them. */
    Optional<Orders> of(Party party, String terminal, Moment moment) {
        return store.streams()
                .find(Orders.STREAM, Orders.idFor(terminal), moment)
                .map(Versioned::state)
                .filter(orders -> visible.get(party).contains(orders.id()));
    }

    @Override
    protected void preload(Actor actor, List<Orders> listed) {
        terminals.preload(listed.stream().map(Orders::terminal).toList());
    }

    private static Condition visibleTo(Party party) {
        Condition own = party.isOperator()
                ? Terminals.operatedBy(party)
                : Condition.where("v.owner = ? OR v.holds_for = ?", party, party);
        return own.inside("v.terminal IN (SELECT v.id FROM view_terminal v WHERE %s)");
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(Filter.among("status", OrderStatus.values())),
                List.of(Sort.latestFirst("changed", "changed_at"), Sort.alphabetical("name", "search_key")),
                List.of(
                        Listing.Column.of("field.terminal", Orders::terminal),
                        Listing.Column.of("field.status", Orders::status),
                        Listing.Column.of(
                                "field.holds",
                                orders -> orders.holds().stream()
                                        .map(Orders.Hold::placedBy)
                                        .toList()),
                        Listing.Column.of("field.changedAt", Orders::changedAt)));
    }

    @Override
    public List<Action<Orders, ?>> actions() {
        return List.of(
                Action.of(ConfirmOrder.class, this::checkMayConfirm, this::send).with(Action.Trait.DATED));
    }

    /** While the operator has no accounts, whoever keeps the terminal records its word. */
    @Override
    protected EventMetadata metadata(Actor actor, Orders orders) {
        EventMetadata own = super.metadata(actor, orders);
        return partyAccounts.hasAccounts(operator(orders)) ? own : own.forParty(operator(orders));
    }

    @Override
    public Object title(Orders orders) {
        return orders.terminal();
    }

    @Override
    public OrdersFacts particulars(Orders orders) {
        return new OrdersFacts(orders.terminal(), orders.status());
    }

    @Override
    public Class<OrdersView> viewType() {
        return OrdersView.class;
    }

    @Override
    public OrdersView view(RecordContext<Orders> reader) {
        return new OrdersView(
                particulars(reader.state()),
                operator(reader.state()),
                reader.state().holds());
    }

    @Override
    protected List<TaskQuery<Orders>> tasks(Actor actor) {
        return List.of(new TaskQuery<>(Condition.where("v.status = ?", OrderStatus.ENABLING_ORDERED), null, ordered -> {
            preload(actor, ordered);
            return ordered.stream()
                    .map(orders -> Task.undated(
                                    operator(orders), Phrase.of("task.enable"), orders.terminal(), path(orders.id()))
                            .under(Provision.RESOLVES_5_2));
        }));
    }

    private void checkMayConfirm(RecordContext<Orders> context) {
        if (!context.metadata().acting().equals(operator(context.state()))) {
            throw Refusal.forbidden("only-operator").under(Provision.RESOLVES_5_2);
        }
        context.state().checkEnablingOrdered();
    }

    private Party operator(Orders orders) {
        return terminals.networkOf(terminals.get(orders.terminal().id())).operator();
    }

    @Override
    public List<Party> concerned(Orders orders) {
        Terminal terminal = terminals.get(orders.terminal().id());
        return List.of(terminal.custody().owner(), terminals.networkOf(terminal).operator());
    }
}
