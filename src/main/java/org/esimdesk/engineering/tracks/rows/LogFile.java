package org.esimdesk.engineering.tracks.rows;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.report.PlaceCorrection;
import org.esimdesk.shared.parsing.TypedText;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one file or sheet, and keeps what is to be said about it. */
public final class LogFile {

    private static final class NoteCount {
        final long firstLine;
        long count;

        NoteCount(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    public final String name;
    public final int firstRow;
    DateOrderEvidence dates = new DateOrderEvidence();
    public LogFormat format = LogFormat.TEXT;
    public LogLayout layout = LogLayout.OWN;
    public String encoding = "";
    public String separator = "";
    public long headerLine;
    public List<FileReading.ColumnUse> columns = List.of();
    public List<String> unusedColumns = List.of();

    @Nullable
    DateOrder dateOrder;

    public @Nullable String zone;

    private final RawLog log;
    private final Map<LogNote, NoteCount> notes = new EnumMap<>(LogNote.class);
    private final PlaceCorrection correction;
    private int rows;
    private int wrapped;
    private int western;
    private int unnamed = TerminalIndex.NONE;
    private int named = TerminalIndex.NONE;
    private boolean severalNamed;

    public LogFile(String name, RawLog log) {
        this.name = printable(name);
        this.log = log;
        this.correction = requireNonNullElse(log.options.placeCorrection(), PlaceCorrection.NONE);
        this.firstRow = log.outcomes.size();
    }

    /** Without control characters, since a stranger's names are printed in terminal windows. */
    public static String printable(String text) {
        return TypedText.plain(text).replaceAll("\\p{Cc}", "");
    }

    public RawLog log() {
        return log;
    }

    public int endRow() {
        return firstRow + rows;
    }

    /** The number of the terminal with this name, or of the file's own terminal if the text is no name. */
    public int terminal(String id) {
        int number = id.isEmpty() ? TerminalIndex.NONE : log.terminals.number(id);
        if (number == TerminalIndex.NONE) {
            unnamed = unnamed == TerminalIndex.NONE ? log.terminals.unnamed() : unnamed;
            return unnamed;
        }
        severalNamed |= named != TerminalIndex.NONE && named != number;
        named = number;
        return number;
    }

    /** Gives the rows that have named no terminal so far to the one with this name. */
    public void nameUnnamed(String id) {
        int before = unnamed;
        unnamed = TerminalIndex.NONE;
        if (before != TerminalIndex.NONE) {
            log.terminals.join(before, terminal(id));
        }
    }

    /** Puts the coordinates into the fix, or says why they are no place. */
    public @Nullable SetAsideReason place(Fix fix, double latitude, double longitude) {
        if (latitude == 91 || longitude == 181) {
            return SetAsideReason.NO_FIX;
        } else if (Double.isNaN(latitude) || Double.isNaN(longitude)) {
            return SetAsideReason.BAD_POSITION;
        }
        double north = correction.latitude(latitude, longitude);
        double east = correction.longitude(latitude, longitude);
        if (Math.abs(north) > 90 || Math.abs(east) > 360) {
            return SetAsideReason.OUT_OF_RANGE;
        }
        fix.wrapped = Math.abs(east) > 180;
        fix.latitude = Fix.degrees(north);
        fix.longitude = Fix.degrees(fix.wrapped ? east - Math.copySign(360, east) : east);
        return null;
    }

    /** Takes a position whose time the reader has just read. */
    public void add(long line, int terminal, Fix fix, TimeReader time) {
        fix.time = time.dayFirst();
        int row = add(line, terminal, fix);
        if (time.dayFirst() != time.monthFirst()) {
            dates.count(time.dayFirst(), time.monthFirst());
            log.monthFirst.set(row, time.dayFirst() ^ time.monthFirst());
        }
    }

    /** Returns the row's number. */
    public int add(long line, int terminal, Fix fix) {
        int row = log.addRow(line, terminal);
        log.fixes.put(row, fix);
        log.timeAdded(fix.time);
        rows++;
        if (fix.otherAltitude != Fix.ABSENT) {
            log.setOtherAltitude(row, fix.otherAltitude);
        }
        if (fix.wrapped) {
            // The lowest bit says on which side of 0° it was written.
            log.wrappedRows.set(wrapped++, 2L * row + (fix.longitude < 0 ? 0 : 1));
        } else {
            western += fix.longitude < 0 ? 1 : 0;
        }
        return row;
    }

    public void setAside(long line, SetAsideReason reason) {
        setAside(line, reason, RowOutcomes.NOBODY, "");
    }

    /**
     * @param terminal whose position may have been lost, or {@link RowOutcomes#NOBODY}
     * @param cell the text that could not be read, or empty
     */
    public void setAside(long line, SetAsideReason reason, int terminal, String cell) {
        int row = log.addRow(line, terminal);
        log.outcomes.setAside(row, reason);
        rows++;
        if (!cell.isEmpty() && reason.losesAPosition()) {
            log.outcomes.quote(row, cell);
        }
    }

    /** Forgets all rows and notes so far. It must be the last file of its log. */
    public void restart() {
        for (int row = firstRow; row < endRow(); row++) {
            log.monthFirst.set(row, 0);
        }
        log.outcomes.truncate(firstRow);
        rows = 0;
        wrapped = 0;
        western = 0;
        named = TerminalIndex.NONE;
        severalNamed = false;
        zone = null;
        dates = new DateOrderEvidence();
        notes.clear();
    }

    /** Longitudes beyond 180° are faults, unless the file counts one way only, from 0° to 360°. */
    public void finish() {
        int eastward = 0;
        for (int i = 0; i < wrapped; i++) {
            eastward += log.wrappedRows.get(i) % 2 == 0 ? 1 : 0;
        }
        int otherWay = eastward > 0 ? western : rows - wrapped - western;
        for (int i = 0; i < wrapped; i++) {
            int row = (int) (log.wrappedRows.get(i) / 2);
            if (otherWay * 10L > wrapped) {
                log.outcomes.setAside(row, SetAsideReason.OUT_OF_RANGE);
            } else {
                note(LogNote.LONGITUDES_TO_360, log.outcomes.line(row));
            }
        }
        if (correction != PlaceCorrection.NONE) {
            note(LogNote.PLACES_CORRECTED, 1);
        }
    }

    public void note(LogNote note, long line) {
        note(note, line, 1);
    }

    public void note(LogNote note, long line, long times) {
        if (times == 0) {
            return;
        }
        NoteCount counted = notes.get(note);
        if (counted == null) {
            counted = new NoteCount(line);
            notes.put(note, counted);
        }
        counted.count += times;
    }

    /**
     * Rows without a name belong to the file's only terminal; among several, to nobody.
     *
     * @param fallback their name in a file that names no terminal
     * @param keepApart whether rows without a name are a track of their own, even beside several named ones
     */
    public void settleUnnamed(String fallback, boolean keepApart) {
        if (unnamed == TerminalIndex.NONE) {
            return;
        }
        if (named == TerminalIndex.NONE || keepApart) {
            int number = fallback.isEmpty() ? TerminalIndex.NONE : log.terminals.number(fallback);
            log.terminals.join(unnamed, number == TerminalIndex.NONE ? unnamed : number);
            return;
        }
        log.terminals.join(unnamed, named);
        for (int row = firstRow; row < endRow(); row++) {
            if (log.outcomes.isKept(row) && log.outcomes.terminal(row) == unnamed) {
                if (severalNamed) {
                    log.outcomes.setAside(row, SetAsideReason.NO_TERMINAL);
                } else {
                    note(LogNote.NAME_FILLED_IN, log.outcomes.line(row));
                }
            }
        }
    }

    public FileReading reading() {
        List<FileReading.Remark> remarks = notes.entrySet().stream()
                .map(note -> new FileReading.Remark(note.getKey(), note.getValue().count, note.getValue().firstLine))
                .toList();
        return new FileReading(
                name,
                format,
                layout,
                encoding,
                separator,
                headerLine,
                columns,
                unusedColumns,
                dateOrder,
                zone,
                rows,
                remarks);
    }
}
