package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * What the registers say of one terminal. Answers are kept from one change to the next, so it is asked seldom, but from
 * several threads: build it from records that were read beforehand.
 */
public interface Permissions {
    /** With no registers nothing is granted, and each stretch says what it would need. */
    Permissions NONE = new Permissions() {
        @Override
        public Collection<Instant> changes() {
            return List.of();
        }

        @Override
        public Grant grant(Party administration, @Nullable Band band, Instant at) {
            return Grant.NOTHING;
        }

        @Override
        public boolean disabled(Instant at) {
            return false;
        }

        @Override
        public List<FeederLinkSite> feederLinks(Instant at) {
            return List.of();
        }

        @Override
        public boolean knowsFeederLinks() {
            return false;
        }
    };

    /** In any order, each first instant at which an answer may differ from the one before. More do no harm. */
    Collection<Instant> changes();

    /** @param band what the terminal sends in; null where neither its station nor its log says */
    Grant grant(Party administration, @Nullable Band band, Instant at);

    /** Whether it is under an order to disable transmission (resolves 5.2). */
    boolean disabled(Instant at);

    /** False if the reader may not see what this administration has granted, so that its grant says nothing. */
    default boolean knows(Party administration) {
        return true;
    }

    default boolean knowsFeederLinks() {
        return true;
    }

    /** The stations that Annex 2 protects. */
    List<FeederLinkSite> feederLinks(Instant at);
}
