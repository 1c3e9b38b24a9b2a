package org.esimdesk.web.search;

import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * The texts of one event, by which a record is found.
 *
 * @param id the record, which need not be the event's own stream
 * @param owner the one party that may read them, if they are private
 */
public record Passage(String id, @Nullable Party owner, List<String> texts) {

    /** A kind of record that is found by all that was ever written in it, and not only by what it says now. */
    public interface PassageSource {

        /** The name of the records' stream type. */
        String kind();

        /** For any event of any stream. */
        Optional<Passage> passage(RecordedEvent<?> recorded);
    }

    /** Stands in the index for the owner of what is not private. */
    static final String SHARED = "";

    /** @param version an SQL expression for the last version that the reader may see */
    public static Condition sharedUpTo(String version) {
        return Condition.where("p.party = ? AND p.version <= " + version, SHARED);
    }

    public static Condition privateTo(Party party) {
        return Condition.where("p.party = ?", party);
    }
}
