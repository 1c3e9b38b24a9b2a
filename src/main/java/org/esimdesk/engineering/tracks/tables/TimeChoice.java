package org.esimdesk.engineering.tracks.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.rows.DatePattern;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/** Chooses the column that gives a table's times: the one whose zone is surest, among those that can be read. */
final class TimeChoice {

    /** Two columns that are further apart than this are not the same time. */
    private static final long SAME_MILLIS = 120_000;

    private static final LocalDate ANY_DAY = LocalDate.of(2020, 1, 15);

    /** What a column's cells hold. */
    enum TimeShape {
        /** With an offset or a zone, or as a count of seconds. */
        INSTANT,
        DATE_AND_TIME,
        TIME_OF_DAY,
        UNREADABLE
    }

    record TimeCandidate(ColumnHeading<LogColumn> heading, TimeHeading says, TimeShape shape) {}

    private final LogFile file;
    private final ColumnChoice columns;
    private final List<ColumnHeading<LogColumn>> dates;
    private final List<TimeCandidate> candidates = new ArrayList<>();
    private final @Nullable ZoneColumn zones;

    private TimeChoice(LogFile file, ColumnChoice columns) {
        this.file = file;
        this.columns = columns;
        this.zones = ZoneColumn.in(columns).orElse(null);
        this.dates = Stream.concat(
                        columns.sure(LogColumn.LOCAL_DATE).stream(), columns.candidates(LogColumn.DATE).stream())
                .toList();
        columns.candidates(LogColumn.TIME).forEach(heading -> candidates.add(candidate(heading)));
        // A spreadsheet gives a bare date the time 00:00, so only other times make it more than a date.
        dates.stream()
                .filter(heading -> candidates.isEmpty()
                        || columns.cells(heading.index()).stream()
                                .anyMatch(cell ->
                                        cell.matches("(?!.*[ T](00?:00(:00)?|12:00(:00)? AM)\\D*$).*\\d:\\d\\d.*")))
                .map(this::candidate)
                .filter(candidate -> candidate.shape != TimeShape.TIME_OF_DAY)
                .toList()
                .forEach(candidates::add);
    }

    static TimeColumns of(LogFile file, ColumnChoice columns) {
        return new TimeChoice(file, columns).choose();
    }

    private TimeColumns choose() {
        Comparator<TimeCandidate> surest = Comparator.<TimeCandidate, Boolean>comparing(
                        one -> !one.heading.chosen() || one.heading.meaning() != LogColumn.TIME)
                .thenComparing(one -> one.shape == TimeShape.UNREADABLE)
                .thenComparing(one -> one.shape == TimeShape.TIME_OF_DAY && dates.isEmpty())
                .thenComparing(one -> HeadingFit.of(one.heading) == HeadingFit.DOUBTFUL)
                .thenComparingInt(this::zoneDoubt);
        List<TimeCandidate> sorted = candidates.stream().sorted(surest).toList();
        if (sorted.isEmpty()
                || (sorted.get(0).shape == TimeShape.UNREADABLE
                        && HeadingFit.of(sorted.get(0).heading) == HeadingFit.DOUBTFUL)) {
            columns.table().require(List.of(LogColumn.TIME));
        }
        TimeCandidate best = sorted.get(0);
        List<ColumnHeading<LogColumn>> rivals = sorted.stream()
                .filter(other -> other.equals(best)
                        || (surest.compare(best, other) == 0 && !best.heading.chosen() && disagree(best, other)))
                .map(TimeCandidate::heading)
                .toList();
        if (rivals.size() > 1) {
            throw columns.whichOf(LogColumn.TIME, rivals);
        }
        return take(best);
    }

    /** Lower for a column whose zone is surer. A zone in a column of its own is that of the local times. */
    private int zoneDoubt(TimeCandidate one) {
        if (one.shape == TimeShape.INSTANT || one.says.zones().equals(TimeReader.ONLY_UTC)) {
            return 0;
        } else if (one.says.statesZone() || (one.says.local() && zones != null)) {
            return 1;
        }
        return one.says.local() ? 3 : 2;
    }

    private TimeCandidate candidate(ColumnHeading<LogColumn> heading) {
        TimeHeading says = TimeHeading.of(heading);
        TimeCell whole = trial(says.pattern(), heading.index(), -1);
        TimeShape shape;
        if (columns.often(row -> isTime(whole, row))) {
            shape = whole.reader.hadOwnZone() ? TimeShape.INSTANT : TimeShape.DATE_AND_TIME;
        } else {
            TimeCell clock = trial(DatePattern.UNSTATED, heading.index(), -1).on(ANY_DAY);
            shape = columns.often(row -> isTime(clock, row)) ? TimeShape.TIME_OF_DAY : TimeShape.UNREADABLE;
        }
        return new TimeCandidate(heading, says, shape);
    }

    /** A reader that leaves no notes on the file. */
    private TimeCell trial(DatePattern pattern, int clock, int date) {
        TimeReader reader = new TimeReader(new LogFile("", file.log()));
        reader.expect(pattern);
        reader.expect(TimeReader.ONLY_UTC);
        return new TimeCell(file, reader, clock, date, -1, null);
    }

    /** A time that would bring a question is a time too. */
    private static boolean isTime(TimeCell cell, Row row) {
        try {
            return cell.read(row) == null;
        } catch (Refusal question) {
            return true;
        }
    }

    private boolean disagree(TimeCandidate one, TimeCandidate other) {
        TimeCell first = cell(one, dateFor(one), new LogFile("", file.log()));
        TimeCell second = cell(other, dateFor(other), new LogFile("", file.log()));
        try {
            return columns.often(row -> first.read(row) == null
                    && second.read(row) == null
                    && LongStream.of(first.reader.dayFirst(), first.reader.monthFirst())
                            .noneMatch(time -> isNear(time, second.reader.dayFirst())
                                    || isNear(time, second.reader.monthFirst())));
        } catch (Refusal question) {
            return true;
        }
    }

    private static boolean isNear(long one, long other) {
        return one != TimeScanner.NONE && other != TimeScanner.NONE && Math.abs(one - other) <= SAME_MILLIS;
    }

    /** The date in the same zone as the time of day, if there is a choice. */
    private @Nullable ColumnHeading<LogColumn> dateFor(TimeCandidate clock) {
        boolean whole = clock.shape == TimeShape.INSTANT || clock.shape == TimeShape.DATE_AND_TIME;
        return dates.stream()
                .filter(date -> !whole && date.index() != clock.heading.index())
                .min(Comparator.<ColumnHeading<LogColumn>, Boolean>comparing(date -> !date.chosen())
                        .thenComparing(date ->
                                columns.cells(date.index()).stream().noneMatch(cell -> cell.matches(".*\\p{Nd}.*")))
                        .thenComparing(date -> !TimeHeading.of(date).sameZoneAs(clock.says))
                        .thenComparing(date -> TimeHeading.of(date).isMarked()))
                .orElse(null);
    }

    private TimeCell cell(TimeCandidate clock, @Nullable ColumnHeading<LogColumn> date, LogFile noted) {
        TimeHeading dateSays = date == null ? clock.says : TimeHeading.of(date);
        TimeReader reader = reader(clock.says.isMarked() ? clock.says : dateSays, noted);
        reader.expect(dateSays.pattern().isStated() ? dateSays.pattern() : clock.says.pattern());
        reader.expectEpoch(clock.says.epoch());
        int halfOfDay = halfOfDay(clock.heading.index() + 1);
        boolean needsZones = clock.shape != TimeShape.INSTANT
                && !clock.says.statesZone()
                && (clock.says.local() || !dateSays.statesZone());
        if (noted.equals(file) && halfOfDay >= 0) {
            columns.take(halfOfDay, LogColumn.HALF_OF_DAY);
        }
        if (noted.equals(file) && needsZones && zones != null) {
            zones.take(columns);
        }
        return new TimeCell(
                file,
                reader,
                clock.heading.index(),
                date == null ? -1 : date.index(),
                halfOfDay,
                needsZones ? zones : null);
    }

    /** The column of AM and PM: the one after the time if it holds nothing else, or one that is headed so; or -1. */
    private int halfOfDay(int next) {
        List<String> beside = columns.isFree(next) ? columns.cells(next) : List.of();
        return !beside.isEmpty() && beside.stream().allMatch(cell -> cell.matches("(?i)[ap]\\.?m\\.?"))
                ? next
                : columns.table().column(LogColumn.HALF_OF_DAY);
    }

    private TimeReader reader(TimeHeading says, LogFile noted) {
        TimeReader reader = new TimeReader(noted);
        reader.expect(
                says.statesZone()
                        ? says.zones()
                        : TimeHeading.zonesInTitle(columns.table().title()));
        if (says.local()) {
            reader.requireZone(Refusal.invalid("zone", "log-zone-needed"));
        }
        return reader;
    }

    private TimeColumns take(TimeCandidate clock) {
        ColumnHeading<LogColumn> date = dateFor(clock);
        if (date != null) {
            columns.take(date.index(), date.meaning());
        }
        columns.take(clock.heading.index(), clock.heading.meaning());
        TimeCell cell = cell(clock, date, file);
        TimeColumns.DayShift shift = TimeColumns.DayShift.NONE;
        if (date != null) {
            shift = acrossZones(clock, date);
        } else if (clock.shape == TimeShape.TIME_OF_DAY) {
            LocalDate given = file.log().options.date();
            if (given == null) {
                throw Refusal.invalid(
                        "date",
                        "log-times-of-day",
                        LogExcerpt.printable(
                                columns.cells(clock.heading.index()).get(0), 40));
            }
            cell.on(given);
            shift = new TimeColumns.NearestDay();
        }
        int fixTime = columns.takeFirst(LogColumn.FIX_TIME);
        return new TimeColumns(cell, shift, fixTime < 0 ? null : trial(DatePattern.UNSTATED, fixTime, -1));
    }

    /** A local date beside a time of day in UTC, or the other way round, is a day off for some hours of each day. */
    private TimeColumns.DayShift acrossZones(TimeCandidate clock, ColumnHeading<LogColumn> date) {
        TimeHeading headed = TimeHeading.of(date);
        TimeHeading says = date.meaning() == LogColumn.LOCAL_DATE && !headed.statesZone()
                ? new TimeHeading(List.of(), true, headed.pattern(), headed.epoch())
                : headed;
        Optional<TimeCandidate> otherClock = candidates.stream()
                .filter(other -> other.shape == TimeShape.TIME_OF_DAY && !other.says.sameZoneAs(clock.says))
                .findFirst();
        boolean unclear = !says.isMarked() && !date.chosen() && otherClock.isPresent();
        if (!clock.says.isMarked() || (!unclear && (!says.isMarked() || says.sameZoneAs(clock.says)))) {
            return TimeColumns.DayShift.NONE;
        }
        TimeReader midnight = reader(unclear ? otherClock.orElseThrow().says : says, new LogFile("", file.log()));
        midnight.expect(says.pattern());
        boolean zoneKnown =
                says.statesZone() || zones != null || file.log().options.zone() != null;
        return new DateInAnotherZone(
                midnight,
                date.index(),
                says.statesZone() ? null : zones,
                zoneKnown
                        ? null
                        : otherClock
                                .map(other -> trial(says.pattern(), other.heading.index(), date.index()))
                                .orElse(null),
                unclear ? columns.whether(date.index(), LogColumn.LOCAL_DATE, LogColumn.DATE) : null);
    }
}
