package org.esimdesk.registers;

import static java.util.Objects.requireNonNull;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Whose register entry it is, and who made it. One party can record an entry for another that has no accounts. Such an entry counts only for its recorder until the owner confirms it.
 *
 * @param recordedBy the party that made it for an owner with no accounts
 * @param review what the owner has said of it since
 */
public record Custody(
        Party owner, @Nullable Party recordedBy, @Nullable Review review) {
    static final String ALL = "all";
    private static final String NOBODY = "nobody";

    /** For a new entry: it has a recorder if the act is entered in another party's name. */
    public static Custody of(Party owner, EventMetadata metadata) {
        return new Custody(owner, metadata.recordedForAnother() ? metadata.party() : null, null);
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

    public boolean holdsForAll() {
        return holdsFor().equals(ALL);
    }

    public boolean holdsFor(Party party) {
        return holdsForAll() || holdsFor().equals(party.id());
    }

    /** Whether it is known only to its recorder, and to those whose cases the recorder routes with it. */
    public boolean holdsForRecorderAlone() {
        return recordedBy != null && review == null && !recordedBy.isBureau();
    }

    /** For whom it routes cases and permits things: {@code all}, {@code nobody}, or the id of its recorder alone. */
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
