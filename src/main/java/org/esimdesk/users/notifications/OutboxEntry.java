package org.esimdesk.users.notifications;

import java.time.ZoneId;
import org.esimdesk.shared.parties.Language;
import org.jspecify.annotations.Nullable;

/**
 * One row of the outbox: a notice for one address, or an officer's mail that is already in words.
 *
 * @param account the reader's, if the address is an account's
 */
record OutboxEntry(
        String address,
        @Nullable String account,
        Language language,
        ZoneId zone,
        @Nullable Notice notice,
        @Nullable MailText written) {
    record MailText(String subject, String body, @Nullable String replyTo) {}
}
