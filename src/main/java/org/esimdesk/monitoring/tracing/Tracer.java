package org.esimdesk.monitoring.tracing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.esimdesk.engineering.screening.Screening;
import org.esimdesk.engineering.screening.SourceRanking;
import org.esimdesk.engineering.screening.Span;
import org.esimdesk.engineering.screening.Suspect;
import org.esimdesk.engineering.screening.VictimObservations;
import org.esimdesk.monitoring.boundaries.CurrentAtlas;
import org.esimdesk.monitoring.clearance.RegisterReader;
import org.esimdesk.monitoring.positionlogs.PositionLogs;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Ranks the tracks in a party's own logs, one at a time, so that a fleet's month needs little memory. */
@Component
class Tracer {
    private static final int MOST_SUSPECTS = 20;
    /** Ranking looks this far before and after the observed times. */
    private static final Duration AROUND = Duration.ofHours(3);

    private static final Comparator<Trace.Ranked> LIKELIEST_FIRST =
            Comparator.comparingDouble(one -> -one.fit().score());

    private final PositionLogs logs;
    private final CurrentAtlas currentAtlas;

    Tracer(PositionLogs logs, CurrentAtlas currentAtlas) {
        this.logs = logs;
        this.currentAtlas = currentAtlas;
    }

    Trace trace(Party owner, TracingParticulars particulars) {
        VictimObservations observations = particulars.sighting();
        List<Trace.Ranked> best = new ArrayList<>();
        AtomicReference<List<Span>> uncovered = new AtomicReference<>(observations.periods());
        logs.tracks(
                owner,
                Collections.min(observations.periods(), Comparator.comparing(Span::from))
                        .from()
                        .minus(AROUND),
                Collections.max(observations.periods(), Comparator.comparing(Span::until))
                        .until()
                        .plus(AROUND),
                (log, track) -> {
                    SourceRanking alone = SourceRanking.of(observations, List.of(track.subject()));
                    uncovered.set(common(requireNonNull(uncovered.get()), alone.uncovered()));
                    alone.suspects().forEach(suspect -> consider(best, log, track, suspect));
                });
        return new Trace(
                particulars,
                IntStream.range(0, best.size())
                        .mapToObj(i -> ranked(i + 1, best.get(i)))
                        .toList(),
                requireNonNull(uncovered.get()));
    }

    /** A terminal that is in several logs keeps its best fit. */
    private void consider(List<Trace.Ranked> best, Ref log, RegisterReader.Identified track, Suspect suspect) {
        String name = track.terminal() != null
                ? track.terminal().name()
                : suspect.terminal().isEmpty() ? log.name() : suspect.terminal();
        Predicate<Trace.Ranked> same =
                other -> other.name().equals(name) && Objects.equals(other.terminal(), track.terminal());
        List<Trace.Ranked> better = best.stream()
                .filter(other -> other.fit().score() >= suspect.score())
                .toList();
        if (better.size() < MOST_SUSPECTS && better.stream().noneMatch(same)) {
            best.removeIf(same);
            best.add(new Trace.Ranked(
                    0,
                    name,
                    track.terminal(),
                    log,
                    suspect,
                    Screening.of(currentAtlas.atlas(), track.subject()).line()));
            best.sort(LIKELIEST_FIRST);
            best.subList(Math.min(best.size(), MOST_SUSPECTS), best.size()).clear();
        }
    }

    private static Trace.Ranked ranked(int rank, Trace.Ranked one) {
        Suspect fit = one.fit();
        return new Trace.Ranked(
                rank,
                one.name(),
                one.terminal(),
                one.log(),
                new Suspect(
                        rank, rank - 1, fit.terminal(), fit.score(), fit.periods(), fit.best(), fit.inSightPercent()),
                one.line());
    }

    /** Spans that only touch have nothing in common, unless one of them is a single instant. */
    private static List<Span> common(List<Span> these, List<Span> those) {
        List<Span> common = new ArrayList<>();
        for (Span one : these) {
            for (Span other : those) {
                Instant from = Collections.max(List.of(one.from(), other.from()));
                Instant until = Collections.min(List.of(one.until(), other.until()));
                if (from.isBefore(until) || (from.equals(until) && one.from().equals(one.until()))) {
                    common.add(new Span(from, until));
                }
            }
        }
        return common.stream().distinct().toList();
    }
}
