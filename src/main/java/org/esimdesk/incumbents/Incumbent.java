package org.esimdesk.incumbents;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.esimdesk.parties.Administrations;
import org.esimdesk.parties.Party;
import org.esimdesk.radio.Band;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.Entry;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;

/** An entry that an administration lists for all to see, amends, and in the end retires. */
public record Incumbent<P extends Record & Incumbent.Particulars>(
        String id, Custody custody, P particulars, @Nullable Instant retiredAt) implements Entry {
    /** What one kind of incumbent says of itself. */
    public interface Particulars {
        String name();

        List<Band> ranges();
    }

    public enum IncumbentStatus {
        ACTIVE,
        RETIRED
    }

    record Columns(
            Party owner,
            @Nullable Party recordedBy,
            String holdsFor,
            boolean awaitsReview,
            IncumbentStatus status,
            String searchKey) {}

    @Override
    public String name() {
        return particulars.name();
    }

    IncumbentStatus status() {
        return retiredAt == null ? IncumbentStatus.ACTIVE : IncumbentStatus.RETIRED;
    }

    public boolean standsAt(Instant when) {
        return retiredAt == null || retiredAt.isAfter(when);
    }

    void checkChangeable(Stamp stamp) {
        EntryAggregate.checkKeeper(this, stamp);
        if (retiredAt != null) {
            throw Refusal.conflict("wrong-status", status());
        }
    }

    /** @param stated the particulars, if the event lists or amends it */
    static <P extends Record & Particulars> Incumbent<P> after(
            @Nullable Incumbent<P> before, Recorded<?> recorded, @Nullable P stated, boolean retires) {
        Stamp stamp = recorded.stamp();
        if (before == null) {
            return new Incumbent<>(recorded.stream(), Custody.of(stamp.acting(), stamp), requireNonNull(stated), null);
        }
        return new Incumbent<>(
                before.id,
                before.custody.after(recorded.event()),
                requireNonNullElse(stated, before.particulars),
                retires ? stamp.occurredAt() : before.retiredAt);
    }

    Columns row() {
        return new Columns(
                custody.owner(),
                custody.recordedBy(),
                custody.holdsFor(),
                custody.awaitsReview(),
                status(),
                TypedText.searchKey(name() + " " + Administrations.searchText(custody.owner())));
    }
}
