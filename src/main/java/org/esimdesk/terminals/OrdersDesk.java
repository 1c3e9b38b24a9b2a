package org.esimdesk.terminals;

import java.util.List;
import org.esimdesk.accounts.Presence;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Desk;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Ref;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.portal.Task;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.esimdesk.store.Versioned;
import org.esimdesk.terminals.OrderCommand.ConfirmOrder;
import org.esimdesk.terminals.Orders.OrderStatus;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Holds and transmission orders, for the operator and the notifying administration alone. */
@Component
@Order(45)
class OrdersDesk extends Desk<Orders> implements Task.Source {
    record OrdersFacts(Ref terminal, OrderStatus status) {}

    record OrdersView(@Inline OrdersFacts facts, Party operator, List<Orders.Hold> holds) {}

    private final Terminals terminals;
    private final Networks networks;
    private final Holds holds;
    private final Presence presence;

    OrdersDesk(Store store, Terminals terminals, Networks networks, Holds holds, Presence presence) {
        super("orders", Orders.STREAM, store);
        this.terminals = terminals;
        this.networks = networks;
        this.holds = holds;
        this.presence = presence;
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
        Party party = actor.party();
        Condition own = party.isOperator()
                ? Terminals.operatedBy(party)
                : Condition.where("v.owner = ? OR v.holds_for = ?", party, party);
        return own.inside("v.terminal IN (SELECT v.id FROM view_terminal v WHERE %s)");
    }

    @Override
    public Listing<Orders> listing() {
        return new Listing<>(
                Orders.STREAM.table(),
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
        return List.of(Action.of(ConfirmOrder.class, this::checkMayConfirm, this::confirm)
                .with(Action.Trait.DATED));
    }

    /** While the operator has no accounts, whoever keeps the terminal records its word. */
    @Override
    protected Stamp stamp(Actor actor, Orders orders) {
        Stamp own = super.stamp(actor, orders);
        return presence.hasAccounts(operator(orders)) ? own : own.forParty(operator(orders));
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
    public Class<OrdersView> answerType() {
        return OrdersView.class;
    }

    @Override
    public OrdersView answer(Attempt<Orders> reader) {
        return new OrdersView(
                particulars(reader.state()),
                operator(reader.state()),
                reader.state().holds());
    }

    @Override
    public List<Task> tasks(Actor actor) {
        return first(actor, Condition.where("v.status = ?", OrderStatus.ENABLING_ORDERED), Task.MOST).stream()
                .map(Versioned::state)
                .map(orders -> Task.undated(
                                operator(orders), Phrase.of("task.enable"), orders.terminal(), path(orders.id()))
                        .under(Provision.RESOLVES_5_2))
                .toList();
    }

    private void checkMayConfirm(Attempt<Orders> attempt) {
        if (!attempt.stamp().acting().equals(operator(attempt.state()))) {
            throw Refusal.forbidden("only-operator").under(Provision.RESOLVES_5_2);
        }
        attempt.state().checkEnablingOrdered();
    }

    private void confirm(Attempt<Orders> attempt, ConfirmOrder confirm) {
        send(attempt, confirm);
        holds.switchTo(attempt.state().terminal(), false, attempt.stamp());
    }

    private Party operator(Orders orders) {
        return terminals.networkOf(terminals.get(orders.terminal().id())).operator();
    }
}
