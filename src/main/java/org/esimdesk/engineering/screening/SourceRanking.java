package org.esimdesk.engineering.screening;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.esimdesk.engineering.screening.SourceFit.FitSample;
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

    /** The most positions of one track that are sampled, over all periods. */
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

    /** The periods' scores are multiplied, so that a terminal must fit them all. A root is taken, since they are not independent. */
    private static Optional<Suspect> judge(
            VictimObservations observations, int index, TerminalTrack subject, Gaps gaps) {
        SourceFit sourceFit = new SourceFit(observations, subject);
        List<PeriodFit> fits = new ArrayList<>();
        FitSample best = null;
        List<OptionalDouble> reaches = new ArrayList<>();
        double heard = 0;
        double alike = 0;
        double loudest = 0;
        for (Span period : observations.periods()) {
            List<FitSample> samples = samples(
                    sourceFit,
                    gaps,
                    period,
                    MOST_POSITIONS / observations.periods().size());
            double most = 0;
            double sum = 0;
            for (FitSample sample : samples) {
                most = Math.max(most, sample.reach());
                sum += sample.reach();
                heard += sample.reach() / samples.size();
                alike += sample.fit() / samples.size();
                best = best == null || sample.fit() > best.fit() ? sample : best;
            }
            // Between its best and its mean, since a source may be heard throughout a period or only in bursts.
            reaches.add(
                    samples.isEmpty()
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(Math.sqrt(most * sum / samples.size())));
            fits.add(fit(samples));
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
        List<FitSample> around = around(sourceFit, gaps, observations.periods());
        double coincidence = USUALLY_HEARD
                / (USUALLY_HEARD
                        + around.stream()
                                .mapToDouble(FitSample::reach)
                                .average()
                                .orElse(loudest));
        double score = alike / heard * Math.exp((logs + fits.size() * Math.log(coincidence)) / Math.sqrt(fits.size()));
        int percent = around.isEmpty()
                ? 100
                : (int) (100 * around.stream().filter(FitSample::inSight).count() / around.size());
        return Optional.of(new Suspect(0, index, subject.track().id(), score, fits, best.moment(), percent));
    }

    private static List<FitSample> around(SourceFit sourceFit, Gaps gaps, List<Span> periods) {
        List<FitSample> samples = new ArrayList<>();
        for (int step = 0; step < INSTANTS_AROUND; step++) {
            Span period = periods.get(step % periods.size());
            long from = period.from().minus(AROUND).toEpochMilli();
            long until = period.until().plus(AROUND).toEpochMilli();
            between(sourceFit, gaps, from + (until - from) * step / (INSTANTS_AROUND - 1))
                    .ifPresent(samples::add);
        }
        return samples;
    }

    /** The fit at an instant between two positions; empty across a gap. */
    private static Optional<FitSample> between(SourceFit sourceFit, Gaps gaps, long time) {
        Track track = gaps.track();
        int before = Coverage.indexAt(track, time);
        return before >= 0 && before + 1 < track.size() && !gaps.before(before + 1)
                ? Optional.of(sourceFit.at(
                        time, before, (double) (time - track.epochMillis(before)) / gaps.stepMillis(before + 1)))
                : Optional.empty();
    }

    private static PeriodFit fit(List<FitSample> samples) {
        if (samples.stream().noneMatch(FitSample::transmitting)) {
            return samples.isEmpty() ? PeriodFit.NOT_COVERED : PeriodFit.NOT_TRANSMITTING;
        }
        boolean seen = samples.stream().anyMatch(FitSample::inSight);
        return seen ? PeriodFit.IN_SIGHT : PeriodFit.BEYOND_THE_HORIZON;
    }

    /** The fit at the track's positions in the period, and at instants between them. */
    private static List<FitSample> samples(SourceFit sourceFit, Gaps gaps, Span period, int mostPositions) {
        Track track = gaps.track();
        long from = period.from().toEpochMilli();
        long until = period.until().toEpochMilli();
        List<FitSample> samples = new ArrayList<>();
        for (int step = 0; step <= (from == until ? 0 : INSTANTS); step++) {
            between(sourceFit, gaps, from + (until - from) * step / INSTANTS).ifPresent(samples::add);
        }
        long slack = samples.isEmpty() ? Coverage.SLACK_MILLIS : 0;
        int first = Coverage.indexAt(track, from - slack - 1) + 1;
        int last = Coverage.indexAt(track, until + slack);
        for (int index = first; index <= last; index += 1 + (last - first) / mostPositions) {
            samples.add(sourceFit.at(track.epochMillis(index), index, 0));
        }
        return samples;
    }
}
