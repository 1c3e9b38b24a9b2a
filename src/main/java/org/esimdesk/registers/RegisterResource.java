package org.esimdesk.registers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.EntryAggregate.ConfirmRecord;
import org.esimdesk.registers.EntryAggregate.DisownRecord;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.layout.Task;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.esimdesk.web.resources.TaskQuery;
import org.jspecify.annotations.Nullable;

/** The resource of a register. Its view table has the columns {@code owner}, {@code recorded_by} and {@code holds_for}. */
public abstract class RegisterResource<S extends RegisterEntry> extends Resource<S> {
    protected final PartyAccounts partyAccounts;

    protected RegisterResource(String name, StreamType<S, ?> stream, Store store, PartyAccounts partyAccounts) {
        super(name, stream, store);
        this.partyAccounts = partyAccounts;
    }

    /** The actions of the entry's own life, the likeliest first. */
    protected abstract List<Action<S, ?>> entryActions();

    /** Refuses to let a recorded entry hold for all where that would break one of the register's rules. */
    protected void checkConfirmable(S entry) {}

    @Override
    public final List<Action<S, ?>> actions() {
        Consumer<RecordContext<S>> owner = context -> EntryRules.checkMayReview(context.state(), context.metadata());
        List<Action<S, ?>> actions = new ArrayList<>();
        actions.add(Action.of(ConfirmRecord.class, owner, (context, confirm) -> {
            checkConfirmable(context.state());
            send(context, confirm);
        }));
        actions.add(Action.of(DisownRecord.class, owner, this::send));
        actions.addAll(entryActions());
        return actions;
    }

    @Override
    public Object title(S entry) {
        return entry.name();
    }

    /** A recorder goes on acting for the owner until the owner has accounts. */
    @Override
    protected EventMetadata metadata(Actor actor, S entry) {
        Custody custody = entry.custody();
        boolean recording = custody.awaitsReview()
                && actor.party().equals(custody.recordedBy())
                && !partyAccounts.hasAccounts(custody.owner());
        EventMetadata own = super.metadata(actor, entry);
        return recording ? own.forParty(custody.owner()) : own;
    }

    @Override
    protected final List<TaskQuery<S>> tasks(Actor actor) {
        TaskQuery<S> reviews = TaskQuery.each(
                Condition.where("v.owner = ? AND v.awaits_review", actor.party()),
                entry -> Task.undated(
                        actor.party(),
                        Phrase.of("task.review", requireNonNull(entry.custody().recordedBy())),
                        title(entry),
                        path(entry.id())));
        return Stream.concat(Stream.of(reviews), ownTasks(actor).stream()).toList();
    }

    /** What this register puts on the home page, beyond the recorded entries that await their owner's word. */
    protected Optional<TaskQuery<S>> ownTasks(Actor actor) {
        return Optional.empty();
    }

    /** A guard that applies one of the aggregate's own rules. */
    protected final Consumer<RecordContext<S>> when(BiConsumer<S, EventMetadata> rule) {
        return context -> rule.accept(context.state(), context.metadata());
    }

    @Override
    public final List<Party> concerned(S entry) {
        return Stream.concat(
                        Stream.<@Nullable Party>of(
                                entry.custody().owner(), entry.custody().recordedBy()),
                        othersConcerned(entry))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Those that the entry concerns besides its owner and its recorder. */
    protected Stream<@Nullable Party> othersConcerned(S entry) {
        return Stream.empty();
    }
}
