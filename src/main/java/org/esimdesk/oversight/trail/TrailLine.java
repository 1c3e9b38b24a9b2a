package org.esimdesk.oversight.trail;

import java.time.Instant;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * One line of the audit trail, in the reader's language.
 *
 * @param type an event's stored name, or the kind of access
 * @param party the party of the account that acted
 * @param link the record's page as it stood then
 * @param address where an access came from
 */
record TrailLine(
        Instant recordedAt,
        Instant occurredAt,
        String kind,
        String type,
        Party party,
        @Nullable Party onBehalfOf,
        String account,
        String accountName,
        String what,
        String subject,
        @Nullable String link,
        @Nullable String address) {}
