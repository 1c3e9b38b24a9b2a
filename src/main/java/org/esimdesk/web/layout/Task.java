package org.esimdesk.web.layout;

import java.time.Instant;
import java.util.List;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.jspecify.annotations.Nullable;

/**
 * Something on the home page that somebody has yet to do.
 *
 * @param link the page where it is done
 */
public record Task(
        Party party,
        Phrase what,
        Object subject,
        String link,
        @Nullable Instant dueAt,
        @Nullable Provision provision) {

    /**
     * Contributes to the home page. A source gives the most pressing tasks that the reader owes, and those that it
     * awaits, each up to {@link #MOST}.
     */
    public interface TaskSource {
        List<Task> tasks(Actor actor);
    }

    public static final int MOST = 50;

    public static Task undated(Party party, Phrase what, Object subject, String link) {
        return new Task(party, what, subject, link, null, null);
    }

    public Task under(Provision cited) {
        return new Task(party, what, subject, link, dueAt, cited);
    }
}
