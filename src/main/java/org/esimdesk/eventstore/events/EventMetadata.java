package org.esimdesk.eventstore.events;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Who acted and when. It is stored with every event.
 *
 * @param party the party of the account that acted
 * @param onBehalfOf the party with no accounts whose act this records
 * @param letter the evidence for a recorded act in a case
 */
public record EventMetadata(
        Instant recordedAt,
        Instant occurredAt,
        String account,
        String accountName,
        Party party,
        @Nullable Party onBehalfOf,
        @Nullable Letter letter) {

    /** A letter or mail, and the date that it bears. */
    public record Letter(LocalDate dated, FileRef file) {}

    /** How far a user's clock may be ahead of ours before a time counts as being in the future. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(5);

    public static EventMetadata of(Actor actor, Instant now) {
        return new EventMetadata(now, now, actor.account(), actor.name(), actor.party(), null, null);
    }

    /** The party whose act it is. */
    public Party acting() {
        return onBehalfOf == null ? party : onBehalfOf;
    }

    public boolean recordedForAnother() {
        return onBehalfOf != null;
    }

    public EventMetadata forParty(Party other) {
        return new EventMetadata(
                recordedAt, occurredAt, account, accountName, party, other.equals(party) ? null : other, letter);
    }

    public EventMetadata occurred(Instant when) {
        checkPast("occurredAt", when);
        Instant notAhead = when.isAfter(recordedAt) ? recordedAt : when;
        return new EventMetadata(recordedAt, notAhead, account, accountName, party, onBehalfOf, letter);
    }

    public EventMetadata from(Letter evidence) {
        checkPast("letterDate", evidence.dated());
        Instant dated = evidence.dated().atStartOfDay(ZoneOffset.UTC).toInstant();
        Instant notAhead = dated.isAfter(recordedAt) ? recordedAt : dated;
        return new EventMetadata(recordedAt, notAhead, account, accountName, party, onBehalfOf, evidence);
    }

    /** For an event that follows from this act. It leaves out the letter, which that event's readers may have no right to. */
    public EventMetadata consequence() {
        return new EventMetadata(recordedAt, recordedAt, account, accountName, party, onBehalfOf, null);
    }

    /** For what the portal does later at this account's request, such as the outcome of a job. */
    public EventMetadata again(Instant now) {
        return new EventMetadata(now, now, account, accountName, party, null, null);
    }

    public void checkPast(String field, @Nullable Instant when) {
        if (when != null && when.isAfter(recordedAt.plus(CLOCK_TOLERANCE))) {
            throw Refusal.invalid(field, "in-the-future");
        }
    }

    /** A day has come once it has begun in the zone where it begins first. */
    public void checkPast(String field, LocalDate day) {
        checkPast(field, day.atStartOfDay(ZoneOffset.ofHours(14)).toInstant());
    }

    /**
     * Refuses an act that is dated before what it answers. People type times to the minute, and a letter's day lasts until
     * it has ended everywhere.
     */
    public void checkNotBefore(Instant cause) {
        if (letter != null) {
            if (!letter.dated()
                    .plusDays(1)
                    .atStartOfDay(ZoneOffset.ofHours(-12))
                    .toInstant()
                    .isAfter(cause)) {
                throw Refusal.invalid("letterDate", "before-its-cause", cause);
            }
        } else if (occurredAt.isBefore(recordedAt) && occurredAt.isBefore(cause.truncatedTo(ChronoUnit.MINUTES))) {
            throw Refusal.invalid("occurredAt", "before-its-cause", cause);
        }
    }
}
