package org.esimdesk.registers;

import org.axonframework.commandhandling.CommandHandler;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** An entry that its owner can confirm or disown if another party recorded it. */
public abstract class EntryAggregate<S extends RegisterEntry, E> extends StreamAggregate<S, E> {
    public record ConfirmRecord(@Prose @Nullable String text) {}

    public record DisownRecord(@Prose String text) {}

    protected abstract E reviewed(Review review, @Nullable String text);

    @CommandHandler
    final void handle(ConfirmRecord confirm, EventMetadata metadata) {
        checkMayReview(state(), metadata);
        record(reviewed(Review.CONFIRMED, confirm.text()), metadata);
    }

    @CommandHandler
    final void handle(DisownRecord disown, EventMetadata metadata) {
        checkMayReview(state(), metadata);
        record(reviewed(Review.DISOWNED, disown.text()), metadata);
    }

    static void checkMayReview(RegisterEntry entry, EventMetadata metadata) {
        if (!metadata.party().equals(entry.custody().owner())) {
            throw Refusal.forbidden("only-owner", entry.custody().owner());
        }
        if (!entry.custody().awaitsReview()) {
            throw Refusal.conflict("nothing-to-review");
        }
    }

    /** Refuses anybody but the entry's owner, or the party that records for it. */
    public static void checkKeeper(RegisterEntry entry, EventMetadata metadata) {
        if (!metadata.acting().equals(entry.custody().owner())) {
            throw Refusal.forbidden("only-owner", entry.custody().owner());
        }
        if (entry.custody().disowned()) {
            throw Refusal.conflict("entry-disowned");
        }
    }

    protected static void checkChanges(Object before, Object after) {
        if (before.equals(after)) {
            throw Refusal.invalid("", "nothing-changed");
        }
    }
}
