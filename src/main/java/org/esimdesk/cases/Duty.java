package org.esimdesk.cases;

import java.time.Instant;
import org.esimdesk.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * Who owes what, and by when.
 *
 * @param subject the request or measure that it is about
 */
record Duty(Party party, Obligation action, @Nullable String subject, Instant dueAt) {
    boolean overdueAt(Instant now) {
        return dueAt.isBefore(now);
    }
}
