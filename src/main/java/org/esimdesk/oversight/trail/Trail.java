package org.esimdesk.oversight.trail;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.log.EventStreams;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parsing.Times;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.layout.AccessLog;
import org.esimdesk.web.layout.AccessLog.Access;
import org.esimdesk.web.layout.AccessLog.AccessKind;
import org.esimdesk.web.resources.AuditSource;
import org.esimdesk.web.resources.History;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** All that a party may see, the latest first: events under each desk's own access rule, and its own sign-ins and downloads. */
@Component
class Trail {
    private static final Pattern CURSOR = Pattern.compile("(\\d{4}-[\\d-]{5}T[\\d:.]{8,18}Z)_(e\\d{19}|a[\\w-]{1,40})");

    /**
     * A line's place in the order, and how to tell it. Telling costs more than finding, so it waits until the page is cut.
     *
     * @param tie orders lines of the same instant
     */
    private record PendingLine(Instant at, String tie, Supplier<TrailLine> line) {}

    private static final Comparator<PendingLine> LATEST_FIRST = Comparator.comparing(PendingLine::at)
            .thenComparing(PendingLine::tie)
            .reversed();

    private final List<AuditSource> sources;
    private final AccessLog accessLog;
    private final Accounts accounts;
    private final EventStreams streams;
    private final JdbcClient jdbc;

    Trail(List<AuditSource> sources, AccessLog accessLog, Accounts accounts, EventStreams streams, JdbcClient jdbc) {
        this.sources = sources;
        this.accessLog = accessLog;
        this.accounts = accounts;
        this.streams = streams;
        this.jdbc = jdbc;
    }

    /** The values of {@code kind}. */
    List<String> kinds() {
        return Stream.concat(
                        sources.stream().map(source -> source.stream().name()),
                        Arrays.stream(AccessKind.values()).map(Names::kebab))
                .toList();
    }

    /** The lines are told one by one, as they are asked for. */
    Page<Supplier<TrailLine>> page(Actor actor, TrailQuery query, int size, Messages messages) {
        if (query.kind() != null && !kinds().contains(query.kind())) {
            throw Refusal.invalid("kind", "not-one-of", String.join(", ", kinds()));
        }
        Search search = new Search(actor, query, size + 1, messages);
        List<PendingLine> found = Stream.concat(
                        sources.stream()
                                .filter(source -> query.wants(source.stream().name()))
                                .flatMap(search::events),
                        actor.oversees() ? search.accesses() : Stream.empty())
                .sorted(LATEST_FIRST)
                .limit(size + 1L)
                .toList();
        String next = found.size() > size ? found.get(size - 1).at + "_" + found.get(size - 1).tie : null;
        return new Page<>(found.stream().limit(size).map(PendingLine::line).toList(), next);
    }

    private final class Search {
        private final Actor actor;
        private final TrailQuery query;
        private final int most;
        private final Messages messages;
        private final @Nullable String account;
        private final Instant from;

        /** Lines come from before this instant, or at it with a lesser tie. */
        private final Instant until;

        private final String untilTie;
        private final Map<String, AuditSource.TrailSubject> subjects = new HashMap<>();

        Search(Actor actor, TrailQuery query, int most, Messages messages) {
            this.actor = actor;
            this.query = query;
            this.most = most;
            this.messages = messages;
            String named = query.account();
            // Another party's username is treated as an unknown id, so that nobody can test which exist.
            this.account = named == null
                    ? null
                    : accounts.actor(named)
                            .filter(known -> known.party().equals(actor.party()))
                            .map(Actor::account)
                            .orElse(named);
            this.from = requireNonNullElse(query.from(), Instant.EPOCH);
            Matcher cursor = CURSOR.matcher(requireNonNullElse(query.cursor(), ""));
            if (query.cursor() != null && !cursor.matches()) {
                throw Refusal.invalid("cursor", "bad-cursor");
            }
            this.until = query.cursor() == null
                    ? requireNonNullElse(query.until(), Sql.NEVER)
                    : Times.readIso(cursor.group(1));
            this.untilTie = query.cursor() == null ? "" : cursor.group(2);
        }

        Stream<PendingLine> events(AuditSource source) {
            long beforeIndex = untilTie.startsWith("e") ? Long.parseUnsignedLong(untilTie.substring(1)) : 0;
            Condition wanted = source.eventsVisibleTo(actor)
                    .and(Condition.where(
                            "e.recorded_at >= ? AND (e.recorded_at < ? OR (e.recorded_at = ? AND e.log_index < ?))",
                            from,
                            until,
                            until,
                            beforeIndex))
                    .and(account == null ? Condition.ALWAYS : Condition.where("e.account = ?", account));
            return jdbc
                    .sql("SELECT e.log_index, e.stream, e.sequence_number, e.recorded_at FROM " + source.accessTable()
                            + " v JOIN event e ON e.stream = v.id WHERE " + wanted.sql()
                            + " ORDER BY e.recorded_at DESC, e.log_index DESC FETCH FIRST " + most + " ROWS ONLY")
                    .params(wanted.parameters())
                    .query((row, n) -> {
                        String stream = row.getString("stream");
                        long before = row.getLong("sequence_number");
                        String tie = String.format(Locale.ROOT, "e%019d", row.getLong("log_index"));
                        return new PendingLine(
                                Sql.instant(row, "recorded_at"),
                                tie,
                                () -> tell(
                                        source,
                                        streams.events(source.stream(), stream, before, before + 1)
                                                .get(0)));
                    })
                    .list()
                    .stream();
        }

        Stream<PendingLine> accesses() {
            Condition wanted = Condition.where(
                            "occurred_at >= ? AND (occurred_at < ? OR (occurred_at = ? AND 'a' || id < ?))",
                            from,
                            until,
                            until,
                            untilTie)
                    .and(account == null ? Condition.ALWAYS : Condition.where("account = ?", account))
                    .and(query.kind() == null ? Condition.ALWAYS : Condition.where("kind = ?", query.kind()));

            return accessLog
                    .latest(actor.party(), wanted, most)
                    .filter(access -> query.wants(Names.kebab(access.kind()))
                            && (account == null || account.equals(access.account())))
                    .map(access -> new PendingLine(access.occurredAt(), "a" + access.id(), () -> tell(access)))
                    .filter(found -> !found.at.isBefore(from)
                            && (found.at.isBefore(until)
                                    || (found.at.equals(until) && found.tie.compareTo(untilTie) < 0)));
        }

        private TrailLine tell(AuditSource source, RecordedEvent<?> recorded) {
            EventMetadata metadata = recorded.metadata();
            String type = source.stream().storedName(recorded.event().getClass());
            AuditSource.TrailSubject subject =
                    subjects.computeIfAbsent(recorded.stream(), stream -> source.subject(actor, stream));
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

        private TrailLine tell(Access access) {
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
}
