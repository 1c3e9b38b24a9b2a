package org.esimdesk.registers.protectedservices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryRules;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** An entry that an administration lists for all to see, amends, and in the end retires. */
public record ProtectedService<P extends Record & ProtectedService.Particulars>(
        String id, Custody custody, P particulars, @Nullable Instant retiredAt) implements RegisterEntry, Indexed {
    /** What one kind of protected service says of itself. */
    public interface Particulars {
        String name();

        List<Band> ranges();
    }

    public enum ProtectedServiceStatus {
        ACTIVE,
        RETIRED
    }

    @Override
    public String name() {
        return particulars.name();
    }

    ProtectedServiceStatus status() {
        return retiredAt == null ? ProtectedServiceStatus.ACTIVE : ProtectedServiceStatus.RETIRED;
    }

    public boolean standsAt(Instant when) {
        return retiredAt == null || retiredAt.isAfter(when);
    }

    void checkChangeable(EventMetadata metadata) {
        EntryRules.checkKeeper(this, metadata);
        if (retiredAt != null) {
            throw Refusal.conflict("wrong-status", status());
        }
    }

    /** @param stated the particulars, if the event lists or amends it */
    static <P extends Record & Particulars> ProtectedService<P> after(
            @Nullable ProtectedService<P> before, RecordedEvent<?> recorded, @Nullable P stated, boolean retires) {
        EventMetadata metadata = recorded.metadata();
        if (before == null) {
            return new ProtectedService<>(
                    recorded.stream(), Custody.of(metadata.acting(), metadata), requireNonNull(stated), null);
        }
        return new ProtectedService<>(
                before.id,
                before.custody.after(recorded.event()),
                requireNonNullElse(stated, before.particulars),
                retires ? metadata.occurredAt() : before.retiredAt);
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(name() + " " + Administrations.searchText(custody.owner()));
    }
}
