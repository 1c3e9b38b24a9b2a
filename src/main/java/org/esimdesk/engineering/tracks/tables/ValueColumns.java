package org.esimdesk.engineering.tracks.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.engineering.tracks.rows.Decimal;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.PlaceReader;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** What a row may give beside its time and place: altitude, frequency, power and transmit state. */
final class ValueColumns {

    private static final int MOST_ALTITUDES = 3;
    /** A measured and a barometric altitude are closer than this. */
    private static final double SAME_ALTITUDE_M = 1_500;
    /** Where they differ by more, the second is kept in case the first proves to be a spike. */
    private static final double CLOSE_ALTITUDE_M = 600;
    /** The satellite's downlink, with some room on both sides. */
    private static final double LOWEST_RECEIVED_MHZ = 17_300;

    private static final double HIGHEST_RECEIVED_MHZ = 21_200;

    private static final Set<String> PLAIN_STATES = Set.of("on", "off");

    private final LogFile file;
    private final ColumnChoice columns;
    private final PlaceReader places;
    private final Map<Integer, MeasureReader> trials = new HashMap<>();
    private final List<MeasureReader> altitudes;
    private final @Nullable MeasureReader frequency;
    private final @Nullable MeasureReader power;
    private final @Nullable StateReader state;

    ValueColumns(LogFile file, ColumnChoice columns, PlaceReader places) {
        this.file = file;
        this.columns = columns;
        this.places = places;
        altitudes = altitudes();
        frequency = measure(LogColumn.FREQUENCY, 1);
        power = measure(LogColumn.POWER, 0.5);
        state = state(LogColumn.TRANSMITTING).or(() -> state(LogColumn.MUTED)).orElse(null);
    }

    void read(Row row, Fix fix) {
        double dbw = power == null ? Double.NaN : power.read(row);
        boolean silent = dbw == Double.NEGATIVE_INFINITY;
        readAltitude(row, fix);
        fix.frequency = frequency == null ? Fix.ABSENT : Fix.thousandths(frequency.read(row));
        fix.power = silent ? Fix.ABSENT : Fix.thousandths(dbw);
        fix.transmitter = state == null ? Fix.UNKNOWN : state.read(row);
        fix.transmitter = silent && fix.transmitter == Fix.UNKNOWN ? Fix.OFF : fix.transmitter;
    }

    List<MeasureReader> measures() {
        return Stream.of(altitudes.stream(), Stream.ofNullable(frequency), Stream.ofNullable(power))
                .flatMap(Function.identity())
                .toList();
    }

    /** The first column that has one. A zero gives way to another column that says the aircraft is aloft. */
    private void readAltitude(Row row, Fix fix) {
        double value = Double.NaN;
        double other = Double.NaN;
        for (int i = 0;
                i < altitudes.size() && (Double.isNaN(value) || altitudes.get(i).hasUnit());
                i++) {
            double next = altitudes.get(i).read(row);
            if (Double.isNaN(value) || (value == 0 && next > SAME_ALTITUDE_M)) {
                other = value;
                value = next;
            } else if (Math.abs(next - value) > CLOSE_ALTITUDE_M) {
                other = next;
            }
        }
        fix.altitude = Fix.thousandths(value);
        fix.otherAltitude = Fix.thousandths(other);
    }

    private List<MeasureReader> altitudes() {
        boolean flight = file.layout.isOfAircraft() || file.log().options.kind() == EsimKind.AERONAUTICAL;
        List<ColumnHeading<LogColumn>> found = usable(LogColumn.ALTITUDE);
        if (found.isEmpty() && flight) {
            found = headedByAUnit();
        }
        if (found.isEmpty() && flight) {
            askAboutDoubtful(LogColumn.ALTITUDE);
        }
        boolean chosen = !found.isEmpty() && found.get(0).chosen();
        boolean plainer = found.stream().anyMatch(heading -> !ColumnChoice.isVague(heading));
        List<ColumnHeading<LogColumn>> ordered = found.stream()
                .filter(heading -> chosen ? heading.chosen() : !(plainer && ColumnChoice.isVague(heading)))
                .sorted(Comparator.comparing(heading -> !trial(heading).hasUnit()))
                .limit(MOST_ALTITUDES)
                .toList();
        if (ordered.size() > 1 && !chosen && (flight || file.log().options.kind() == null)) {
            MeasureReader one = trial(ordered.get(0));
            MeasureReader other = trial(ordered.get(1));
            if (one.hasUnit() && other.hasUnit() && columns.often(row -> areApart(one.read(row), other.read(row)))) {
                throw columns.whichOf(LogColumn.ALTITUDE, ordered);
            }
        }
        ordered.forEach(heading -> columns.take(heading.index(), LogColumn.ALTITUDE));
        return ordered.stream()
                .map(heading -> new MeasureReader(file, heading, places))
                .toList();
    }

    private static boolean areApart(double one, double other) {
        return one != 0 && other != 0 && Math.abs(one - other) > SAME_ALTITUDE_M;
    }

    /** FlightAware heads an aircraft's altitude "feet". */
    private List<ColumnHeading<LogColumn>> headedByAUnit() {
        return IntStream.range(0, columns.table().header().size())
                .filter(index -> columns.isFree(index)
                        && LogUnit.spelled(LogColumn.ALTITUDE, TypedText.identifierKey(columns.heading(index)))
                                .filter(unit -> unit != LogUnit.KILOMETRES)
                                .isPresent())
                .mapToObj(index ->
                        new ColumnHeading<>(LogColumn.ALTITUDE, index, columns.heading(index), 0, List.of(), true))
                .toList();
    }

    private void askAboutDoubtful(LogColumn meaning) {
        for (ColumnHeading<LogColumn> heading : columns.candidates(meaning)) {
            if (HeadingFit.of(heading) == HeadingFit.DOUBTFUL && holdsNumbers(heading)) {
                throw columns.whether(heading.index(), meaning, LogColumn.UNUSED);
            }
        }
    }

    /** @param same by how much two columns may differ and still be the same value */
    private @Nullable MeasureReader measure(LogColumn meaning, double same) {
        Optional<ColumnHeading<LogColumn>> taken = columns.takeOne(
                usable(meaning), (row, one, other) -> Math.abs(tried(one, row) - tried(other, row)) > same);
        taken.filter(heading -> meaning == LogColumn.FREQUENCY && HeadingFit.of(heading) == HeadingFit.PLAIN)
                .filter(heading -> columns.often(row -> isReceived(tried(heading, row))))
                .ifPresent(heading -> {
                    throw columns.whether(heading.index(), meaning, LogColumn.UNUSED);
                });
        return taken.map(heading -> new MeasureReader(file, heading, places)).orElse(null);
    }

    private static boolean isReceived(double mhz) {
        return mhz >= LOWEST_RECEIVED_MHZ && mhz <= HIGHEST_RECEIVED_MHZ;
    }

    /** Without those whose scale is unclear, of which it warns, and the vaguely headed ones that hold no numbers. */
    private List<ColumnHeading<LogColumn>> usable(LogColumn meaning) {
        List<ColumnHeading<LogColumn>> usable = new ArrayList<>();
        for (ColumnHeading<LogColumn> heading : columns.sure(meaning)) {
            if (Double.isNaN(ScaledUnit.of(heading).scale())) {
                file.log()
                        .warn(ReadingWarning.of(ReadingWarning.Doubt.UNCLEAR_SCALE, 1, columns.shown(heading.index())));
            } else if ((heading.exact() && !ColumnChoice.isVague(heading)) || holdsNumbers(heading)) {
                usable.add(heading);
            }
        }
        return usable;
    }

    private boolean holdsNumbers(ColumnHeading<LogColumn> heading) {
        List<String> cells = columns.cells(heading.index());
        return cells.isEmpty() || cells.stream().anyMatch(cell -> cell.matches("(?i)(fl ?|[+-])?\\p{Nd}.*"));
    }

    /** A reader that leaves no notes on the file. */
    private MeasureReader trial(ColumnHeading<LogColumn> heading) {
        LogFile scratch = new LogFile("", file.log());
        scratch.layout = file.layout;
        scratch.separator = ",";
        return new MeasureReader(scratch, heading, places);
    }

    /** The value, or the bare number where its unit would bring a question. */
    private double tried(ColumnHeading<LogColumn> heading, Row row) {
        try {
            return trials.computeIfAbsent(heading.index(), index -> trial(heading))
                    .read(row);
        } catch (Refusal question) {
            return new Decimal().parse(row.text(heading.index()));
        }
    }

    /** A state silences a terminal, so a column must look like one: under "Carrier", "NO" may be an airline. */
    private Optional<StateReader> state(LogColumn meaning) {
        List<ColumnHeading<LogColumn>> fitting = new ArrayList<>();
        for (ColumnHeading<LogColumn> heading : columns.sure(meaning)) {
            StateReader reader = new StateReader(file, heading);
            List<String> cells = columns.sample().stream()
                    .map(row -> row.text(heading.index()))
                    .distinct()
                    .filter(cell -> !PlaceReader.isAbsent(cell))
                    .toList();
            long states = cells.stream().filter(reader::knows).count();
            boolean vague = ColumnChoice.isVague(heading) || !heading.exact();
            if (heading.chosen()
                    || (vague ? states == cells.size() && states > 0 : states == 0 || states * 3 >= cells.size())) {
                fitting.add(heading);
            }
        }
        Optional<ColumnHeading<LogColumn>> taken = columns.takeOne(fitting, (row, one, other) -> {
            int first = new StateReader(file, one).state(row.text(one.index()));
            int second = new StateReader(file, other).state(row.text(other.index()));
            return first > Fix.UNKNOWN && second > Fix.UNKNOWN && first != second;
        });
        taken.filter(heading -> ColumnChoice.isVague(heading) || !heading.exact())
                .ifPresent(this::askIfAlwaysOff);
        return taken.map(heading -> new StateReader(file, heading));
    }

    private void askIfAlwaysOff(ColumnHeading<LogColumn> heading) {
        StateReader reader = new StateReader(file, heading);
        if (columns.sample().stream()
                .map(row -> row.text(heading.index()))
                .distinct()
                .noneMatch(
                        cell -> reader.state(cell) == Fix.ON || PLAIN_STATES.contains(TypedText.identifierKey(cell)))) {
            throw columns.whether(heading.index(), heading.meaning(), LogColumn.UNUSED);
        }
    }
}
