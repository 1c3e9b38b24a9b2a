package org.esimdesk.cases.shortcuts;

import java.util.Optional;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Resource;

/** What reusable answers and saved filters share: a party keeps them for itself until it discards them, and any of its officers can change them. */
abstract class ShortcutResource<S, I extends Record> extends Resource<S> implements CreateAction<I> {

    record Discard() {}

    /** They are all offered at once, in a form or above a list. */
    private static final int MOST_PER_PARTY = 100;

    ShortcutResource(String name, StreamType<S, ?> stream, Store store) {
        super(name, stream, store);
    }

    static Condition keptBy(Party party) {
        return Condition.where("v.party = ? AND NOT v.discarded", party);
    }

    /** The command that stores the input, or a refusal of it. */
    abstract Record saving(Actor actor, String id, I input);

    @Override
    public MenuGroup group() {
        return MenuGroup.WORK;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return keptBy(actor.party());
    }

    @Override
    public Condition eventsVisibleTo(Actor actor) {
        return Condition.where("v.party = ?", actor.party());
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(this);
    }

    @Override
    public void guard(Actor actor) {
        if (actor.isHost()) {
            throw Refusal.forbidden("only-administrations");
        }
    }

    @Override
    public ActionResult create(Actor actor, I input, EventMetadata metadata) {
        if (store.queries().count(listing().table(), visibleTo(actor), MOST_PER_PARTY) >= MOST_PER_PARTY) {
            throw Refusal.conflict("shelf-full", MOST_PER_PARTY);
        }
        String id = Ids.next();
        store.send(stream(), id, saving(actor, id, input), metadata);
        return ActionResult.of(id);
    }

    final Action<S, Discard> discard() {
        return Action.of(Discard.class, context -> guard(context.actor()), this::send);
    }
}
