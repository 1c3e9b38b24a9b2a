package org.esimdesk.users.notifications;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.parsing.MailAddresses;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How an account wants its notices by mail.
 *
 * @param email with none, it gets no mail
 */
record MailPreference(@Nullable String email, Delivery delivery) implements Checked {
    static final MailPreference NONE = new MailPreference(null, Delivery.AT_ONCE);

    private static final LocalTime DIGEST_AT = LocalTime.of(7, 0);

    enum Delivery {
        AT_ONCE,
        DAILY_DIGEST
    }

    @Override
    public void check() {
        if (email != null && !MailAddresses.isOne(email)) {
            throw Refusal.invalid("email", "bad-email");
        }
    }

    /** A digest leaves in the reader's own morning. */
    Instant departure(Notice notice, Instant now, ZoneId zone) {
        if (notice.urgent() || delivery == Delivery.AT_ONCE) {
            return now;
        }
        ZonedDateTime today = now.atZone(zone).with(DIGEST_AT);
        return (today.toInstant().isAfter(now) ? today : today.plusDays(1)).toInstant();
    }
}
