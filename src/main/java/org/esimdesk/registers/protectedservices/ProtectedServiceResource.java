package org.esimdesk.registers.protectedservices;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.registers.RegisterResource;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;

/** What the two registers of protected services have in common. */
abstract class ProtectedServiceResource<P extends Record & ProtectedService.Particulars>
        extends RegisterResource<ProtectedService<P>> {
    record Retire(@Prose String reason) {}

    private final EntryOwners owners;

    ProtectedServiceResource(
            String name,
            StreamType<ProtectedService<P>, ?> stream,
            Store store,
            PartyAccounts partyAccounts,
            EntryOwners owners) {
        super(name, stream, store, partyAccounts);
        this.owners = owners;
    }

    /** The column that this register adds to its list. */
    abstract Listing.Column<RecordContext<ProtectedService<P>>> ownColumn();

    abstract Action<ProtectedService<P>, ?> amendment();

    @Override
    public MenuGroup group() {
        return MenuGroup.ENGINEERING;
    }

    @Override
    protected final Condition visibleTo(Actor actor) {
        return EntryAccess.holdingForAll().or(EntryAccess.entrustedTo(actor.party()));
    }

    @Override
    public final Listing<?> listing() {
        return listingOf(
                List.of(
                        Filter.party("administration", "v.owner"),
                        Filter.among("status", ProtectedService.ProtectedServiceStatus.values())),
                List.of(Sort.alphabetical("party", "owner"), Sort.alphabetical("name", "search_key")),
                List.of(
                        Listing.Column.of("field.name", ProtectedService::name),
                        Listing.Column.of(
                                "field.administration", entry -> entry.custody().label()),
                        Listing.Column.of(
                                "field.ranges", entry -> entry.particulars().ranges()),
                        ownColumn(),
                        Listing.Column.of("field.status", ProtectedService::status)));
    }

    @Override
    public final Record view(RecordContext<ProtectedService<P>> reader) {
        return particulars(reader.state());
    }

    @Override
    protected final List<Action<ProtectedService<P>, ?>> entryActions() {
        return List.of(
                amendment(),
                Action.of(Retire.class, when(ProtectedService::checkChangeable), this::send)
                        .with(Action.Trait.DATED));
    }

    /**
     * @param administration the one with no accounts that an input names, to record the entry for
     * @param command for the new entry's id
     */
    final <I extends Record> Optional<CreateAction<?>> listedBy(
            Class<I> input, Function<I, Optional<Party>> administration, BiFunction<String, I, Record> command) {
        return Optional.of(new CreateAction<I>() {
            @Override
            public Class<I> input() {
                return input;
            }

            @Override
            public void guard(Actor actor) {
                EntryOwners.checkAdministrationOrBureau(actor);
            }

            @Override
            public ActionResult create(Actor actor, I entered, EventMetadata own) {
                Party owner =
                        administration.apply(entered).orElse(actor.party()).checkAdministration("administration");
                String id = Ids.next();
                store.send(stream(), id, command.apply(id, entered), owners.forOwner(owner, own));
                return ActionResult.of(id);
            }
        });
    }
}
