package org.esimdesk.engineering.tracks.reading;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.Place;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.report.AisChoice;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.PlaceCorrection;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.engineering.tracks.report.ReadingWarning.Doubt;
import org.esimdesk.engineering.tracks.report.ReadingWarning.OptionAnswer;
import org.esimdesk.engineering.tracks.report.WeekRollover;
import org.esimdesk.engineering.tracks.rows.GpsTime;
import org.esimdesk.shared.values.EsimKind;

/** Holds a reading against what is known of ships and aircraft, whatever the headings said. It looks at a sample. */
final class SenseCheck {

    private static final int MOST_TRACKS = 100;
    private static final int POSITIONS_OF_A_TRACK = 20;
    private static final int FEW = 3;
    /** Further from the sea than this, a ship is on a river or a lake, or misplaced. */
    private static final double INLAND_KM = 25;

    private static final double ALOFT_M = 1_000;
    private static final double CEILING_M = 16_000;
    /** No aircraft keeps below this for a whole flight. */
    private static final double HEDGES_M = 500;
    /** A milliwatt. Below it, a level is that of a received signal. */
    private static final double WEAKEST_DBW = -30;

    private static final Duration OLD = Duration.ofDays(18 * 365);
    private static final double MOORED_DEG = 0.003;

    private record Probe(Track track, int index, EsimKind kind) {
        double latitude() {
            return track.latitude(index);
        }

        double longitude() {
            return track.longitude(index);
        }

        double altitudeM() {
            return track.altitudeM(index);
        }
    }

    private final ReadingOptions options;
    private final Set<String> flights;

    /** @param flights the names of the terminals that move like aircraft */
    SenseCheck(ReadingOptions options, Set<String> flights) {
        this.options = options;
        this.flights = flights;
    }

    List<ReadingWarning> warnings(
            ReadingReport report, List<Track> tracks, Atlas atlas, Function<Track, EsimKind> kinds) {
        List<Probe> probes = spread(tracks.size(), MOST_TRACKS)
                .mapToObj(tracks::get)
                .flatMap(track -> {
                    EsimKind kind = kinds.apply(track);
                    return spread(track.size(), POSITIONS_OF_A_TRACK).mapToObj(index -> new Probe(track, index, kind));
                })
                .toList();
        List<ReadingWarning> warnings = new ArrayList<>();
        checkKind(report, probes, warnings);
        if (warnings.isEmpty() && options.placeCorrection() != PlaceCorrection.NONE) {
            checkPlaces(atlas, probes, EsimKind.MARITIME, warnings);
            checkPlaces(atlas, probes, EsimKind.LAND, warnings);
        }
        checkRows(report, probes, warnings);
        checkDates(report, warnings);
        checkValues(probes, warnings);
        return warnings;
    }

    private void checkKind(ReadingReport report, List<Probe> probes, List<ReadingWarning> warnings) {
        boolean ofAircraft =
                report.files().stream().anyMatch(file -> file.layout().isOfAircraft());
        boolean ofShips =
                report.files().stream().anyMatch(file -> file.layout().isOfShips() || file.format() == LogFormat.AIS);
        List<Probe> surface = probes.stream()
                .filter(probe -> probe.kind != EsimKind.AERONAUTICAL)
                .toList();
        long flying = surface.stream()
                .filter(probe -> ofAircraft
                        || (probe.kind == EsimKind.MARITIME
                                && (flights.contains(probe.track.id()) || probe.altitudeM() > ALOFT_M)))
                .count();
        if (flying * 4 > surface.size()) {
            warnings.add(ReadingWarning.of(
                    Doubt.FLIGHT_AS_SHIP, flying, "", OptionAnswer.of("kind", EsimKind.AERONAUTICAL)));
        } else if (ofShips && !ofAircraft && surface.size() < probes.size()) {
            warnings.add(ReadingWarning.of(Doubt.SHIP_AS_FLIGHT, 1, "", OptionAnswer.of("kind", EsimKind.MARITIME)));
        }
    }

    /** Offers each change of order or sign that would put ships at sea, or vehicles on land. */
    private void checkPlaces(Atlas atlas, List<Probe> all, EsimKind kind, List<ReadingWarning> warnings) {
        List<Probe> probes = all.stream().filter(probe -> probe.kind == kind).toList();
        boolean ship = kind == EsimKind.MARITIME;
        Predicate<Probe> misplaced = probe -> {
            Place place = atlas.at(probe.latitude(), probe.longitude());
            return place.isOnLand() == ship && !place.hasShoreWithin(INLAND_KM);
        };
        if (!most(probes, misplaced)) {
            return;
        }
        List<OptionAnswer> answers = new ArrayList<>();
        for (PlaceCorrection change : PlaceCorrection.values()) {
            if (change == PlaceCorrection.NONE
                    || (options.placeCorrection() == null
                            && most(
                                    probes,
                                    probe -> isOnLand(atlas, probe, change) != ship && isNavigable(probe, change)))) {
                answers.add(OptionAnswer.of("placeCorrection", change));
            }
        }
        Probe example = probes.stream().filter(misplaced).findFirst().orElseThrow();
        String place = String.format(Locale.ROOT, "%.2f, %.2f", example.latitude(), example.longitude());
        warnings.add(new ReadingWarning(
                ship ? Doubt.SHIP_INLAND : Doubt.VEHICLE_AT_SEA, answers.size() - 1L, place, answers));
    }

    private static boolean isOnLand(Atlas atlas, Probe probe, PlaceCorrection change) {
        double latitude = Math.max(-90, Math.min(90, change.latitude(probe.latitude(), probe.longitude())));
        return atlas.at(latitude, change.longitude(probe.latitude(), probe.longitude()))
                .isOnLand();
    }

    /** Nobody sails near the poles, and a longitude that becomes a latitude may lie beyond them. */
    private static boolean isNavigable(Probe probe, PlaceCorrection change) {
        return Math.abs(change.latitude(probe.latitude(), probe.longitude())) < 80;
    }

    private void checkRows(ReadingReport report, List<Probe> probes, List<ReadingWarning> warnings) {
        if (report.terminals() >= FEW && report.terminals() * 10L >= report.accepted() * 9) {
            warnings.add(ReadingWarning.of(
                    Doubt.ONE_ROW_EACH, report.terminals(), probes.get(0).track.id()));
        }
        long jumps = report.reasons().stream()
                .filter(count -> count.reason() == SetAsideReason.JUMP)
                .mapToLong(ReadingReport.ReasonCount::rows)
                .sum();
        if (jumps > 1 && jumps * 10 > report.rows()) {
            warnings.add(ReadingWarning.of(Doubt.MANY_JUMPS, jumps, ""));
        } else if (report.setAside() * 2 > report.rows()) {
            warnings.add(ReadingWarning.of(Doubt.MOST_SET_ASIDE, report.setAside(), ""));
        }
        if (probes.size() >= FEW
                && probes.stream().allMatch(probe -> probe.latitude() % 1 == 0 && probe.longitude() % 1 == 0)) {
            warnings.add(ReadingWarning.of(Doubt.WHOLE_DEGREES, report.accepted(), ""));
        }
        boolean amidTraffic = report.files().stream().anyMatch(file -> file.has(LogNote.AIS_PASSED_OVER));
        if (amidTraffic && options.ais() == null && probes.stream().allMatch(probe -> isNear(probe, probes.get(0)))) {
            warnings.add(ReadingWarning.of(
                    Doubt.SHORE_RECEIVER,
                    1,
                    "",
                    OptionAnswer.of("ais", AisChoice.TRAFFIC),
                    OptionAnswer.of("ais", AisChoice.OWN_SHIP)));
        }
    }

    private void checkDates(ReadingReport report, List<ReadingWarning> warnings) {
        Instant now = options.now();
        Instant from = report.from();
        Instant to = report.to();
        if (now == null || from == null || to == null) {
            return;
        }
        if (from.isBefore(now.minus(OLD)) && options.weekRollover() != WeekRollover.KEEP) {
            List<OptionAnswer> answers = new ArrayList<>();
            if (options.weekRollover() == null
                    && from.plusMillis(GpsTime.ROLLOVER_MILLIS).isBefore(now.plus(Duration.ofDays(1)))) {
                answers.add(OptionAnswer.of("weekRollover", WeekRollover.CORRECT));
            }
            answers.add(OptionAnswer.of("weekRollover", WeekRollover.KEEP));
            warnings.add(new ReadingWarning(
                    Doubt.OLD_DATES,
                    1,
                    LocalDate.ofInstant(from, ZoneOffset.UTC).toString(),
                    answers));
        }
        if (to.isAfter(now.plus(Duration.ofHours(1)))) {
            warnings.add(ReadingWarning.of(
                    Doubt.FUTURE_DATES, 1, to.truncatedTo(ChronoUnit.SECONDS).toString()));
        }
    }

    private void checkValues(List<Probe> probes, List<ReadingWarning> warnings) {
        DoubleSummaryStatistics altitudes =
                known(probes, probe -> probe.kind == EsimKind.AERONAUTICAL ? probe.altitudeM() : Double.NaN);
        long tooHigh = probes.stream()
                .filter(probe -> probe.kind == EsimKind.AERONAUTICAL && probe.altitudeM() > CEILING_M)
                .count();
        if (tooHigh * 10 > altitudes.getCount()) {
            warnings.add(ReadingWarning.of(Doubt.TOO_HIGH, Math.round(altitudes.getMax()), ""));
        } else if (altitudes.getCount() >= FEW
                && altitudes.getMax() < HEDGES_M
                && most(probes, probe -> flights.contains(probe.track.id()))) {
            warnings.add(ReadingWarning.of(Doubt.TOO_LOW, Math.round(altitudes.getMax()), ""));
        }
        List<Probe> tuned = probes.stream()
                .filter(probe -> !Double.isNaN(probe.track.frequencyMhz(probe.index)))
                .toList();
        DoubleSummaryStatistics frequencies = known(tuned, probe -> probe.track.frequencyMhz(probe.index));
        if (!tuned.isEmpty() && (frequencies.getMax() < 27_000 || frequencies.getMin() > 31_000)) {
            warnings.add(ReadingWarning.of(Doubt.OTHER_BAND, Math.round(frequencies.getMax()), ""));
        }
        DoubleSummaryStatistics powers = known(probes, probe -> probe.track.powerDbw(probe.index));
        if (powers.getCount() > 0 && powers.getMax() < WEAKEST_DBW) {
            warnings.add(ReadingWarning.of(Doubt.WEAK_POWER, Math.round(powers.getMax()), ""));
        }
    }

    private static boolean isNear(Probe one, Probe other) {
        return Math.abs(one.latitude() - other.latitude()) < MOORED_DEG
                && Math.abs(one.longitude() - other.longitude()) < MOORED_DEG;
    }

    private static DoubleSummaryStatistics known(List<Probe> probes, ToDoubleFunction<Probe> value) {
        return probes.stream()
                .mapToDouble(value)
                .filter(number -> !Double.isNaN(number))
                .summaryStatistics();
    }

    /** Three in four, and at least one. */
    private static boolean most(List<Probe> probes, Predicate<Probe> test) {
        return !probes.isEmpty() && probes.stream().filter(test).count() * 4 >= probes.size() * 3L;
    }

    /** So many indexes at most, evenly spread from the first to the last. */
    private static IntStream spread(int size, int most) {
        int count = Math.min(size, most);
        return IntStream.range(0, count).map(i -> (int) ((long) i * (size - 1) / Math.max(1, count - 1)));
    }
}
