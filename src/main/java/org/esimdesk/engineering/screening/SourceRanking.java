package org.esimdesk.engineering.screening;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.esimdesk.engineering.screening.SourceFit.Glimpse;
import org.esimdesk.engineering.screening.Suspect.PeriodFit;
import org.esimdesk.engineering.tracks.Track;

/**
 * Tracks ranked as the cause of a report.
 *
 * @param suspects the likeliest first. A track is left out if at no observed time it could have been heard
 * @param uncovered the parts of the observed periods at which no track has a position
 */
public record SourceRanking(List<Suspect> suspects, List<Span> uncovered) {
    /** The share of its best that a terminal gets for a period that its log does not cover. */
    private static final double NOT_KNOWN = 0.3;

    /** The same for a period in which it cannot have been the source. It is not zero, so that one wrong time does not hide it. */
    private static final double RULED_OUT = 0.02;

    /** A track that is never heard better than this is no suspect. */
    private static final double FAINTEST = 1e-4;

    /** Coincidence is judged over this long before and after each period. */
    private static final Duration AROUND = Duration.ofHours(3);

    /** Keeps coincidence from outweighing all else: it is worth a factor of about ten at most. */
    private static final double USUALLY_HEARD = 0.1;

    private static final int INSTANTS = 8;
    private static final int INSTANTS_AROUND = 48;

    /** Of one track, over all periods. */
    private static final int MOST_POSITIONS = 4_000;

    /** The candidates' permissions play no part: an authorized terminal can interfere too. */
    public static SourceRanking of(VictimObservations observations, List<TerminalTrack> candidates) {
        observations.check();
        List<Gaps> tracks = candidates.stream()
                .map(subject -> Gaps.of(subject.track(), subject.kind()))
                .toList();
        List<Suspect> found = IntStream.range(0, candidates.size())
                .mapToObj(index -> judge(observations, index, candidates.get(index), tracks.get(index)))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(suspect -> -suspect.score()))
                .toList();
        List<Suspect> ranked = new ArrayList<>();
        found.forEach(it -> ranked.add(new Suspect(
                ranked.size() + 1,
                it.candidate(),
                it.terminal(),
                it.score(),
                it.periods(),
                it.best(),
                it.inSightPercent())));
        return new SourceRanking(
                ranked,
                observations.periods().stream()
                        .flatMap(period -> Coverage.uncovered(period, tracks).stream())
                        .toList());
    }

    /** Periods multiply, so that a terminal must agree with all; by a root, since they are not independent. */
    private static Optional<Suspect> judge(
            VictimObservations observations, int index, TerminalTrack subject, Gaps gaps) {
        SourceFit vantage = new SourceFit(observations, subject);
        List<PeriodFit> fits = new ArrayList<>();
        Glimpse best = null;
        List<OptionalDouble> reaches = new ArrayList<>();
        double heard = 0;
        double alike = 0;
        double loudest = 0;
        for (Span period : observations.periods()) {
            List<Glimpse> glimpses = glimpses(
                    vantage,
                    gaps,
                    period,
                    MOST_POSITIONS / observations.periods().size());
            double most = 0;
            double sum = 0;
            for (Glimpse glimpse : glimpses) {
                most = Math.max(most, glimpse.reach());
                sum += glimpse.reach();
                heard += glimpse.reach() / glimpses.size();
                alike += glimpse.fit() / glimpses.size();
                best = best == null || glimpse.fit() > best.fit() ? glimpse : best;
            }
            // Between its best and its mean, since a source may be heard throughout a period or only in bursts.
            reaches.add(
                    glimpses.isEmpty()
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(Math.sqrt(most * sum / glimpses.size())));
            fits.add(fit(glimpses));
            loudest = Math.max(loudest, most);
        }
        if (best == null || loudest < FAINTEST) {
            return Optional.empty();
        }
        double logs = 0;
        for (OptionalDouble reach : reaches) {
            logs += Math.log(Math.max(RULED_OUT * loudest, reach.orElse(NOT_KNOWN * loudest)));
        }
        // A ferry that passes just when it is observed says more than a ship that is always there.
        List<Glimpse> around = around(vantage, gaps, observations.periods());
        double coincidence = USUALLY_HEARD
                / (USUALLY_HEARD
                        + around.stream().mapToDouble(Glimpse::reach).average().orElse(loudest));
        double score = alike / heard * Math.exp((logs + fits.size() * Math.log(coincidence)) / Math.sqrt(fits.size()));
        int percent = around.isEmpty()
                ? 100
                : (int) (100 * around.stream().filter(Glimpse::inSight).count() / around.size());
        return Optional.of(new Suspect(0, index, subject.track().id(), score, fits, best.moment(), percent));
    }

    private static List<Glimpse> around(SourceFit vantage, Gaps gaps, List<Span> periods) {
        List<Glimpse> glimpses = new ArrayList<>();
        for (int step = 0; step < INSTANTS_AROUND; step++) {
            Span period = periods.get(step % periods.size());
            long from = period.from().minus(AROUND).toEpochMilli();
            long until = period.until().plus(AROUND).toEpochMilli();
            between(vantage, gaps, from + (until - from) * step / (INSTANTS_AROUND - 1))
                    .ifPresent(glimpses::add);
        }
        return glimpses;
    }

    /** Between two positions, though never across a gap. */
    private static Optional<Glimpse> between(SourceFit vantage, Gaps gaps, long time) {
        Track track = gaps.track();
        int before = Coverage.indexAt(track, time);
        return before >= 0 && before + 1 < track.size() && !gaps.before(before + 1)
                ? Optional.of(vantage.at(
                        time, before, (double) (time - track.epochMillis(before)) / gaps.stepMillis(before + 1)))
                : Optional.empty();
    }

    private static PeriodFit fit(List<Glimpse> glimpses) {
        if (glimpses.stream().noneMatch(Glimpse::transmitting)) {
            return glimpses.isEmpty() ? PeriodFit.NOT_COVERED : PeriodFit.NOT_TRANSMITTING;
        }
        boolean seen = glimpses.stream().anyMatch(Glimpse::inSight);
        return seen ? PeriodFit.IN_SIGHT : PeriodFit.BEYOND_THE_HORIZON;
    }

    /** At its positions in the period, and at instants between them. */
    private static List<Glimpse> glimpses(SourceFit vantage, Gaps gaps, Span period, int mostPositions) {
        Track track = gaps.track();
        long from = period.from().toEpochMilli();
        long until = period.until().toEpochMilli();
        List<Glimpse> glimpses = new ArrayList<>();
        for (int step = 0; step <= (from == until ? 0 : INSTANTS); step++) {
            between(vantage, gaps, from + (until - from) * step / INSTANTS).ifPresent(glimpses::add);
        }
        long slack = glimpses.isEmpty() ? Coverage.SLACK_MILLIS : 0;
        int first = Coverage.indexAt(track, from - slack - 1) + 1;
        int last = Coverage.indexAt(track, until + slack);
        for (int index = first; index <= last; index += 1 + (last - first) / mostPositions) {
            glimpses.add(vantage.at(track.epochMillis(index), index, 0));
        }
        return glimpses;
    }
}
