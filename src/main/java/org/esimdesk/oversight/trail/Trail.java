package org.esimdesk.oversight.trail;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.log.EventFinder;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.oversight.trail.TrailLines.PendingLine;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parsing.Times;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.layout.AccessLog;
import org.esimdesk.web.layout.AccessLog.AccessKind;
import org.esimdesk.web.resources.AuditSource;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All that a party may see, the latest first: events under each resource's own access rule, and its own sign-ins and downloads. */
@Component
class Trail {
    private static final Pattern CURSOR = Pattern.compile("(\\d{4}-[\\d-]{5}T[\\d:.]{8,18}Z)_(e\\d{19}|a[\\w-]{1,40})");

    private static final Comparator<PendingLine> LATEST_FIRST = Comparator.comparing(PendingLine::at)
            .thenComparing(PendingLine::tie)
            .reversed();

    private final List<AuditSource> sources;
    private final AccessLog accessLog;
    private final Accounts accounts;
    private final EventFinder finder;

    Trail(List<AuditSource> sources, AccessLog accessLog, Accounts accounts, EventFinder finder) {
        this.sources = sources;
        this.accessLog = accessLog;
        this.accounts = accounts;
        this.finder = finder;
    }

    /** The values of {@code kind}. */
    List<String> kinds() {
        return Stream.concat(
                        sources.stream().map(source -> source.stream().name()),
                        Arrays.stream(AccessKind.values()).map(Names::kebab))
                .toList();
    }

    Page<PendingLine> page(Actor actor, TrailQuery query, int size) {
        if (query.kind() != null && !kinds().contains(query.kind())) {
            throw Refusal.invalid("kind", "not-one-of", String.join(", ", kinds()));
        }
        Search search = new Search(actor, query, size + 1);
        List<PendingLine> found = Stream.concat(search.events(), actor.oversees() ? search.accesses() : Stream.empty())
                .sorted(LATEST_FIRST)
                .limit(size + 1L)
                .toList();
        String next = found.size() > size
                ? found.get(size - 1).at() + "_" + found.get(size - 1).tie()
                : null;
        return new Page<>(found.stream().limit(size).toList(), next);
    }

    private final class Search {
        private final Actor actor;
        private final TrailQuery query;
        private final int most;

        private final @Nullable String account;
        private final Instant from;

        /** Where the page starts: it has the lines before this instant, and those at it whose tie-breaker is lower. */
        private final Instant until;

        private final String untilTie;

        Search(Actor actor, TrailQuery query, int most) {
            this.actor = actor;
            this.query = query;
            this.most = most;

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

        Stream<PendingLine> events() {
            long beforeIndex = untilTie.startsWith("e") ? Long.parseUnsignedLong(untilTie.substring(1)) : 0;
            Condition wanted = Condition.where(
                            "e.recorded_at >= ? AND (e.recorded_at < ? OR (e.recorded_at = ? AND e.log_index < ?))",
                            from,
                            until,
                            until,
                            beforeIndex)
                    .and(account == null ? Condition.ALWAYS : Condition.where("e.account = ?", account));
            List<AuditSource> asked = sources.stream()
                    .filter(source -> query.wants(source.stream().name()))
                    .toList();
            return finder
                    .latest(
                            asked.stream()
                                    .map(source -> new EventFinder.EventSelection(
                                            source.accessTable(),
                                            source.eventsVisibleTo(actor).and(wanted)))
                                    .toList(),
                            most)
                    .stream()
                    .map(event -> new TrailLines.PendingEvent(
                            asked.get(event.selection()), event.logIndex(), event.recordedAt()));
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
                    .<PendingLine>map(TrailLines.PendingAccess::new)
                    .filter(found -> !found.at().isBefore(from)
                            && (found.at().isBefore(until)
                                    || (found.at().equals(until) && found.tie().compareTo(untilTie) < 0)));
        }
    }
}
