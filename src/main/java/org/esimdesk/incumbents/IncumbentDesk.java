package org.esimdesk.incumbents;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.esimdesk.accounts.Presence;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.Listing;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Prose;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.Recording;
import org.esimdesk.registers.RegisterDesk;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.esimdesk.store.StreamType;

/** What the two registers of incumbents have in common. */
abstract class IncumbentDesk<P extends Record & Incumbent.Particulars> extends RegisterDesk<Incumbent<P>> {
    record Retire(@Prose String reason) {}

    private final Recording recording;

    IncumbentDesk(
            String name, StreamType<Incumbent<P>, ?> stream, Store store, Presence presence, Recording recording) {
        super(name, stream, store, presence);
        this.recording = recording;
    }

    /** The column that this register adds to its list. */
    abstract Listing.Column<Incumbent<P>> ownColumn();

    abstract Action<Incumbent<P>, ?> amendment();

    @Override
    public MenuGroup group() {
        return MenuGroup.ENGINEERING;
    }

    @Override
    protected final Condition visibleTo(Actor actor) {
        return Custody.holdingForAll().or(Custody.entrustedTo(actor.party()));
    }

    @Override
    public final Listing<Incumbent<P>> listing() {
        return new Listing<>(
                stream().table(),
                List.of(
                        Filter.party("administration", "v.owner"),
                        Filter.among("status", Incumbent.IncumbentStatus.values())),
                List.of(Sort.alphabetical("party", "owner"), Sort.alphabetical("name", "search_key")),
                List.of(
                        Listing.Column.of("field.name", Incumbent::name),
                        Listing.Column.of(
                                "field.administration", entry -> entry.custody().label()),
                        Listing.Column.of(
                                "field.ranges", entry -> entry.particulars().ranges()),
                        ownColumn(),
                        Listing.Column.of("field.status", Incumbent::status)));
    }

    @Override
    public final Record answer(Attempt<Incumbent<P>> reader) {
        return particulars(reader.state());
    }

    @Override
    protected final List<Action<Incumbent<P>, ?>> life() {
        return List.of(
                amendment(),
                Action.of(Retire.class, when(Incumbent::checkChangeable), this::send)
                        .with(Action.Trait.DATED));
    }

    /**
     * @param administration the one with no accounts that an input names, to record the entry for
     * @param command for the new entry's id
     */
    final <I extends Record> Optional<Creation<?>> listedBy(
            Class<I> input, Function<I, Optional<Party>> administration, BiFunction<String, I, Record> command) {
        return Optional.of(new Creation<I>() {
            @Override
            public Class<I> input() {
                return input;
            }

            @Override
            public void guard(Actor actor) {
                Recording.checkAdministrationOrBureau(actor);
            }

            @Override
            public Outcome create(Actor actor, I entered, Stamp own) {
                Party owner =
                        administration.apply(entered).orElse(actor.party()).checkAdministration("administration");
                String id = Ids.next();
                store.send(stream(), id, command.apply(id, entered), recording.forOwner(owner, own));
                return Outcome.of(id);
            }
        });
    }
}
