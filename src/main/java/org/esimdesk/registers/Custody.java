package org.esimdesk.registers;

import static java.util.Objects.requireNonNull;

import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Whose entry it is, and who made it.
 *
 * @param recordedBy the party that made it for an owner with no accounts
 */
public record Custody(
        Party owner, @Nullable Party recordedBy, @Nullable Review review) {
    private static final String ALL = "all";
    private static final String NOBODY = "nobody";

    /** The custody of an entry that is being made under this stamp. */
    public static Custody of(Party owner, EventMetadata metadata) {
        return new Custody(owner, metadata.recordedForAnother() ? metadata.party() : null, null);
    }

    /** The rows that may route a party's cases and permit things for it. */
    public static Condition holdingFor(Party party) {
        return Condition.where("v.holds_for IN (?, ?)", ALL, party);
    }

    public static Condition holdingForAll() {
        return Condition.where("v.holds_for = ?", ALL);
    }

    /** The rows that a party sees as their owner or recorder, or because one of its cases was routed with them. */
    public static Condition entrustedTo(Party party) {
        return Condition.where(
                "v.owner = ? OR v.recorded_by = ? OR v.id IN (SELECT entry FROM view_shared_entry WHERE party = ?)",
                party,
                party,
                party);
    }

    public Custody after(Object event) {
        return event instanceof RegisterEntry.Reviewed reviewed
                ? new Custody(owner, recordedBy, reviewed.review())
                : this;
    }

    public boolean awaitsReview() {
        return recordedBy != null && review == null;
    }

    public boolean disowned() {
        return review == Review.DISOWNED;
    }

    /** Whether it is known only to its recorder, and to those whose cases the recorder routes with it. */
    public boolean holdsForRecorderAlone() {
        return recordedBy != null && review == null && !recordedBy.isBureau();
    }

    /** The value of a view's {@code holds_for} column. */
    public String holdsFor() {
        if (disowned()) {
            return NOBODY;
        }
        return holdsForRecorderAlone() ? requireNonNull(recordedBy).id() : ALL;
    }

    /** The owner, with the mark that a recorded entry carries wherever it is shown. */
    public Object label() {
        if (recordedBy == null) {
            return owner;
        }
        return Phrase.of("custody." + (review == null ? "recorded" : Names.kebab(review)), recordedBy, owner);
    }
}
