package org.esimdesk.registers;

import org.axonframework.commandhandling.CommandHandler;
import org.esimdesk.fields.Prose;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamAggregate;
import org.jspecify.annotations.Nullable;

/** An entry that its owner can confirm or disown if another party recorded it. */
public abstract class EntryAggregate<S extends Entry, E> extends StreamAggregate<S, E> {
    public record ConfirmRecord(@Prose @Nullable String text) {}

    public record DisownRecord(@Prose String text) {}

    protected abstract E reviewed(Review review, @Nullable String text);

    @CommandHandler
    final void handle(ConfirmRecord confirm, Stamp stamp) {
        checkMayReview(state(), stamp);
        record(reviewed(Review.CONFIRMED, confirm.text()), stamp);
    }

    @CommandHandler
    final void handle(DisownRecord disown, Stamp stamp) {
        checkMayReview(state(), stamp);
        record(reviewed(Review.DISOWNED, disown.text()), stamp);
    }

    static void checkMayReview(Entry entry, Stamp stamp) {
        if (!stamp.party().equals(entry.custody().owner())) {
            throw Refusal.forbidden("only-owner", entry.custody().owner());
        }
        if (!entry.custody().awaitsReview()) {
            throw Refusal.conflict("nothing-to-review");
        }
    }

    /** Refuses anybody but the entry's owner, or the party that records for it. */
    public static void checkKeeper(Entry entry, Stamp stamp) {
        if (!stamp.acting().equals(entry.custody().owner())) {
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
