package org.esimdesk.cases.model;

import java.time.Instant;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * Who owes what, and by when.
 *
 * @param subject the request or measure that it is about
 */
public record Duty(Party party, Obligation action, @Nullable String subject, Instant dueAt) {
    public boolean overdueAt(Instant now) {
        return dueAt.isBefore(now);
    }
}
