package org.esimdesk.cases.views;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.model.Facets;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;

/** The band, period, place and suspects of a report, by which a new report is compared with earlier cases. */
record InterferenceSignature(Band band, Instant first, Instant last, Spot victim, List<SuspectedSource> sources) {

    /** Metres from the centre of a spherical Earth, so that a distance needs no care at 180° or at a pole. */
    record Spot(long x, long y, long z) {

        /** The centre itself, which is near no place on the surface. */
        static final Spot UNKNOWN = new Spot(0, 0, 0);

        private static final double RADIUS_M = 6_371_000;

        static Spot of(@Nullable Latitude latitude, @Nullable Longitude longitude) {
            if (latitude == null || longitude == null) {
                return UNKNOWN;
            }
            double north = Math.toRadians(latitude.degrees());
            double east = Math.toRadians(longitude.degrees());
            double across = RADIUS_M * StrictMath.cos(north);
            return new Spot(
                    Math.round(across * StrictMath.cos(east)),
                    Math.round(across * StrictMath.sin(east)),
                    Math.round(RADIUS_M * StrictMath.sin(north)));
        }
    }

    record CaseSignalRow(
            String id,
            long lowestHz,
            long highestHz,
            Instant firstObserved,
            Instant lastObserved,
            @Inline Spot victim,
            String sources) {}

    private static final Duration NEAR_IN_TIME = Duration.ofDays(30);
    private static final long NEARBY_M = 50_000;

    /** Most reports give no bandwidth, and two measurements of one carrier seldom agree exactly. */
    private static final long FREQUENCY_SLACK_HZ = 10_000_000;

    static InterferenceSignature of(InterferenceReport report, List<SuspectedSource> sources) {
        List<Observation> observed = report.allObservations();
        return new InterferenceSignature(
                report.band(),
                Collections.min(observed.stream().map(Observation::from).toList()),
                Collections.max(observed.stream().map(Observation::end).toList()),
                Spot.of(report.victim().latitude(), report.victim().longitude()),
                sources);
    }

    CaseSignalRow row(String id) {
        return new CaseSignalRow(
                id,
                band.fromMhz().hertz(),
                band.toMhz().hertz(),
                first,
                last,
                victim,
                Facets.joined(sources.stream()
                        .flatMap(source ->
                                Stream.of(Facets.network(source.network().id()), narrowest(source)))));
    }

    /** On a {@link CaseSignalRow}. */
    Condition alike() {
        return Condition.where(
                        "last_observed >= ? AND first_observed <= ? AND highest_hz >= ? AND lowest_hz <= ?",
                        first.minus(NEAR_IN_TIME),
                        last.plus(NEAR_IN_TIME),
                        band.fromMhz().hertz() - FREQUENCY_SLACK_HZ,
                        band.toMhz().hertz() + FREQUENCY_SLACK_HZ)
                .and(nearby().or(sameSource()));
    }

    Condition nearby() {
        return victim.equals(Spot.UNKNOWN)
                ? Condition.NEVER
                : Condition.where(
                        "(x - ?) * (x - ?) + (y - ?) * (y - ?) + (z - ?) * (z - ?) <= ?",
                        victim.x,
                        victim.x,
                        victim.y,
                        victim.y,
                        victim.z,
                        victim.z,
                        NEARBY_M * NEARBY_M);
    }

    /** The same terminal, or the same network where either side names no terminal. */
    Condition sameSource() {
        return sources.stream()
                .flatMap(source -> source.terminal() == null
                        ? Stream.of(Facets.network(source.network().id()))
                        : Stream.of(narrowest(source), anyOn(source)))
                .map(facet -> CaseProjection.hasFacet("sources", facet))
                .reduce(Condition::or)
                .orElse(Condition.NEVER);
    }

    private static String narrowest(SuspectedSource source) {
        return source.terminal() == null
                ? anyOn(source)
                : "terminal:" + source.terminal().id();
    }

    private static String anyOn(SuspectedSource source) {
        return "any-on:" + source.network().id();
    }
}
