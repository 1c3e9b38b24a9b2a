package org.esimdesk.registers;

import org.axonframework.commandhandling.CommandHandler;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** An entry that its owner can confirm or disown if another party recorded it. */
public abstract class EntryAggregate<S extends RegisterEntry, E> extends StreamAggregate<S, E> {
    public record ConfirmRecord(@Prose @Nullable String text) {}

    public record DisownRecord(@Prose String text) {}

    protected EntryAggregate(StreamType<S, E> type) {
        super(type);
    }

    protected abstract E reviewed(Review review, @Nullable String text);

    @CommandHandler
    final void handle(ConfirmRecord confirm, EventMetadata metadata) {
        EntryRules.checkMayReview(state(), metadata);
        record(reviewed(Review.CONFIRMED, confirm.text()), metadata);
    }

    @CommandHandler
    final void handle(DisownRecord disown, EventMetadata metadata) {
        EntryRules.checkMayReview(state(), metadata);
        record(reviewed(Review.DISOWNED, disown.text()), metadata);
    }

    protected static void checkChanges(Object before, Object after) {
        if (before.equals(after)) {
            throw Refusal.invalid("", "nothing-changed");
        }
    }
}
