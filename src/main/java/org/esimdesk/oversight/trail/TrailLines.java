package org.esimdesk.oversight.trail;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.log.EventFinder;
import org.esimdesk.eventstore.log.EventStreams;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.layout.AccessLog.Access;
import org.esimdesk.web.resources.AuditSource;
import org.esimdesk.web.resources.History;
import org.springframework.stereotype.Component;

/** Puts the trail's lines into words. That costs more than finding them, so it is done only for those that are shown. */
@Component
class TrailLines {
    private static final int LINES_AT_ONCE = 200;

    /** A line that has been found: an event of a source, or an entry of the access log. */
    sealed interface PendingLine {
        Instant at();

        /** Orders the lines of one instant. */
        String tie();
    }

    record PendingEvent(AuditSource source, long logIndex, Instant at) implements PendingLine {
        @Override
        public String tie() {
            return String.format(Locale.ROOT, "e%019d", logIndex);
        }
    }

    record PendingAccess(Access access) implements PendingLine {
        @Override
        public Instant at() {
            return access.occurredAt();
        }

        @Override
        public String tie() {
            return "a" + access.id();
        }
    }

    private final EventFinder events;
    private final EventStreams streams;

    TrailLines(EventFinder events, EventStreams streams) {
        this.events = events;
        this.streams = streams;
    }

    /** Words the lines a batch at a time as the stream is consumed, so that a long export needs little memory. */
    Stream<TrailLine> of(Actor actor, List<PendingLine> lines, Messages messages) {
        return IntStream.iterate(0, from -> from < lines.size(), from -> from + LINES_AT_ONCE)
                .boxed()
                .flatMap(from ->
                        batch(actor, lines.subList(from, Math.min(lines.size(), from + LINES_AT_ONCE)), messages));
    }

    private Stream<TrailLine> batch(Actor actor, List<PendingLine> lines, Messages messages) {
        List<PendingEvent> pending = lines.stream()
                .filter(PendingEvent.class::isInstance)
                .map(PendingEvent.class::cast)
                .toList();
        Map<Long, RecordedEvent<Object>> recorded =
                events.read(pending.stream().map(PendingEvent::logIndex).toList());
        Map<AuditSource, List<String>> ids = pending.stream()
                .collect(Collectors.groupingBy(
                        PendingEvent::source,
                        Collectors.mapping(
                                line -> requireNonNull(recorded.get(line.logIndex)).stream(), Collectors.toList())));
        ids.forEach((source, ofSource) -> streams.expect(source.stream(), ofSource));
        Map<String, AuditSource.TrailSubject> subjects = new HashMap<>();
        ids.forEach((source, ofSource) -> {
            List<AuditSource.TrailSubject> found = source.subjects(actor, ofSource);
            IntStream.range(0, found.size()).forEach(at -> subjects.put(ofSource.get(at), found.get(at)));
        });
        return lines.stream().map(line -> {
            if (line instanceof PendingEvent event) {
                RecordedEvent<Object> it = requireNonNull(recorded.get(event.logIndex));
                return tell(event.source, it, requireNonNull(subjects.get(it.stream())), messages);
            }
            return tell(((PendingAccess) line).access, messages);
        });
    }

    private static TrailLine tell(
            AuditSource source, RecordedEvent<?> recorded, AuditSource.TrailSubject subject, Messages messages) {
        EventMetadata metadata = recorded.metadata();
        String type = source.stream().storedName(recorded.event().getClass());

        return new TrailLine(
                metadata.recordedAt(),
                metadata.occurredAt(),
                source.stream().name(),
                type,
                metadata.party(),
                metadata.onBehalfOf(),
                metadata.account(),
                metadata.accountName(),
                History.sentence(type, recorded, messages),
                messages.show(subject.title()),
                subject.path() + "?at=" + metadata.recordedAt(),
                null);
    }

    private static TrailLine tell(Access access, Messages messages) {
        String kind = Names.kebab(access.kind());
        String what = messages.say(
                access.account().isEmpty()
                        ? Phrase.of("trail.unknown-username")
                        : Phrase.of("access." + kind, access.accountName()));
        return new TrailLine(
                access.occurredAt(),
                access.occurredAt(),
                kind,
                kind,
                access.party(),
                null,
                access.account(),
                access.accountName(),
                what,
                access.subject(),
                null,
                access.address());
    }
}
