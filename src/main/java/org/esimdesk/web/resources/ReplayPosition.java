package org.esimdesk.web.resources;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.LongFunction;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.log.EventStreams;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parsing.Times;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The instant that a replay shows, with the steps back and forward from it.
 *
 * @param previous when the change before the one shown was recorded
 * @param next when the one after it was
 */
record ReplayPosition(
        Instant at, @Nullable Instant previous, @Nullable Instant next) {
    /** The moment that {@code ?at=} asks for. */
    static Moment asked(FormData query, InputFormat format) {
        String at = Paging.parameter(query, "at");
        if (at.isEmpty()) {
            return Moment.NOW;
        }
        try {
            // An offset's plus sign becomes a space in an address that nobody encoded.
            return new Moment(
                    format.typed() ? Times.readUntil(at, format.zone()) : Times.readIso(at.replace(' ', '+')));
        } catch (Refusal unreadable) {
            throw Refusal.invalid(unreadable.errors().stream()
                    .map(error -> error.within("at"))
                    .toList());
        }
    }

    /** Events that one command recorded are one step. The steps end where the reader's sight of the record does. */
    static <S> @Nullable ReplayPosition of(Resource<S> resource, RecordContext<S> reader, long lastVersion) {
        Instant at = reader.moment().past();
        if (at == null) {
            return null;
        }
        EventStreams streams = resource.store.streams();
        LongFunction<Instant> recordedAt =
                version -> streams.events(resource.stream(), reader.id(), version - 1, version)
                        .get(0)
                        .metadata()
                        .recordedAt();
        long shown = reader.seen().version();
        long before = streams.versionAt(
                resource.stream(), reader.id(), recordedAt.apply(shown).minus(1, ChronoUnit.MICROS));
        return new ReplayPosition(
                at,
                before < resource.firstShown(reader) ? null : recordedAt.apply(before),
                shown >= lastVersion ? null : recordedAt.apply(shown + 1));
    }
}
