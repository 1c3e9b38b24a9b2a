package org.esimdesk.engineering.tracks.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * How one file or sheet was read.
 *
 * @param name empty unless it is in an archive or a workbook
 * @param encoding empty for a sheet
 * @param separator empty unless it is a text table
 * @param headerLine 0 unless it is a table
 * @param dateOrder null if no date needed one
 * @param zone taken for times that name none; null if all name theirs
 */
public record FileReading(
        String name,
        LogFormat format,
        LogLayout layout,
        String encoding,
        String separator,
        long headerLine,
        List<ColumnUse> columns,
        List<String> unusedColumns,
        @Nullable DateOrder dateOrder,
        @Nullable String zone,
        long rows,
        List<Remark> remarks) {

    /**
     * Of several columns for the terminal, the first names it and the others are its aliases.
     *
     * @param scale by which the heading says that its numbers are to be multiplied, if not by 1
     */
    public record ColumnUse(
            String heading,
            LogColumn column,
            @Nullable LogUnit unit,
            @Nullable Double scale) {

        public Phrase phrase() {
            if (unit == null) {
                return Phrase.of("reading.column", heading, column);
            }
            Object scaled = scale == null ? unit : Phrase.of("reading.scaled-unit", unit, BigDecimal.valueOf(scale));
            return Phrase.of("reading.column-unit", heading, column, scaled);
        }
    }

    /** Something that was assumed or left out without setting a row aside. */
    public enum LogNote {
        TIMES_TAKEN_AS_UTC,
        SHORT_YEARS,
        DAY_NUMBERS,
        DATE_ORDER_OPEN,
        ENCODING_GUESSED,
        NOT_POSITIONS,
        VALUES_UNREAD,
        ALTITUDE_UNUSED,
        NAME_FILLED_IN,
        GPS_SECONDS,
        WEEKS_ADDED,
        LATITUDE_FIRST,
        LONGITUDE_FIRST,
        LONGITUDES_TO_360,
        PLACES_CORRECTED,
        ROW_LABELS,
        ALTITUDE_CLAMPED,
        ALTITUDE_SPIKES,
        ESTIMATED_FIXES,
        AIS_PASSED_OVER,
        AIS_NOT_SHIPS,
        AIS_BROKEN,
        AIS_TIMES_FROM_CLOCKS
    }

    /** How often a note applies, and where first. */
    public record Remark(LogNote note, long count, long firstLine) {

        public Phrase phrase() {
            return Phrase.of("log-note." + Names.kebab(note), count, String.valueOf(firstLine));
        }
    }

    public List<Phrase> sentences() {
        List<Phrase> sentences = new ArrayList<>();
        sentences.add(
                encoding.isEmpty()
                        ? Phrase.of("reading.format", format)
                        : Phrase.of("reading.format-encoding", format, encoding));
        if (layout != LogLayout.OWN) {
            sentences.add(Phrase.of("reading.layout", layout));
        }
        if (!columns.isEmpty()) {
            sentences.add(Phrase.of(
                    "reading.columns",
                    String.valueOf(headerLine),
                    columns.stream().map(ColumnUse::phrase).toList()));
        }
        if (!unusedColumns.isEmpty()) {
            sentences.add(Phrase.of("reading.unused", unusedColumns));
        }
        if (dateOrder != null) {
            sentences.add(Phrase.of("reading.date-order", dateOrder));
        }
        if (zone != null && !has(LogNote.TIMES_TAKEN_AS_UTC)) {
            sentences.add(Phrase.of("reading.zone", zone));
        }
        remarks.forEach(remark -> sentences.add(remark.phrase()));
        return List.copyOf(sentences);
    }

    /** The options that would undo what was assumed. */
    public List<ReadingWarning.OptionAnswer> alternatives() {
        return remarks.stream()
                .flatMap(remark -> Stream.ofNullable(
                        switch (remark.note()) {
                            case AIS_PASSED_OVER -> ReadingWarning.OptionAnswer.of("ais", AisChoice.TRAFFIC);
                            case WEEKS_ADDED -> ReadingWarning.OptionAnswer.of("weekRollover", WeekRollover.KEEP);
                            case SHORT_YEARS -> ReadingWarning.OptionAnswer.of("yearPlace", YearPlace.FIRST);
                            case LATITUDE_FIRST ->
                                ReadingWarning.OptionAnswer.of("coordinateOrder", CoordinateOrder.LONGITUDE_FIRST);
                            case LONGITUDE_FIRST ->
                                ReadingWarning.OptionAnswer.of("coordinateOrder", CoordinateOrder.LATITUDE_FIRST);
                            default -> null;
                        }))
                .toList();
    }

    public boolean has(LogNote note) {
        return remarks.stream().anyMatch(remark -> remark.note() == note);
    }
}
