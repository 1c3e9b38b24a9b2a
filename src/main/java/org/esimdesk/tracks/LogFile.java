package org.esimdesk.tracks;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.tracks.FileReading.LogNote;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one file or sheet, and keeps what is to be said about it. */
final class LogFile {

    private static final class Tally {
        final long firstLine;
        long count;

        Tally(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    final String name;
    final int firstRow;
    final DateTally dates = new DateTally();
    LogFormat format = LogFormat.TEXT;
    LogLayout layout = LogLayout.OWN;
    String encoding = "";
    String separator = "";
    long headerLine;
    List<FileReading.ColumnUse> columns = List.of();
    List<String> unusedColumns = List.of();

    @Nullable
    DateOrder dateOrder;

    @Nullable
    String zone;

    private final RawLog log;
    private final Map<LogNote, Tally> notes = new EnumMap<>(LogNote.class);
    private int rows;
    private int unnamed = Roster.NONE;
    private int named = Roster.NONE;
    private boolean severalNamed;

    LogFile(String name, RawLog log) {
        this.name = printable(name);
        this.log = log;
        this.firstRow = log.ledger.size();
    }

    /** Names come from strangers, and go to terminal windows. */
    static String printable(String text) {
        return TypedText.plain(text).replaceAll("\\p{Cc}", "");
    }

    RawLog log() {
        return log;
    }

    int endRow() {
        return firstRow + rows;
    }

    /** The number of the terminal with this name, or of the file's own terminal if the text is no name. */
    int terminal(String id) {
        int number = id.isEmpty() ? Roster.NONE : log.roster.number(id);
        if (number == Roster.NONE) {
            unnamed = unnamed == Roster.NONE ? log.roster.unnamed() : unnamed;
            return unnamed;
        }
        severalNamed |= named != Roster.NONE && named != number;
        named = number;
        return number;
    }

    /** Takes a position whose time the reader has just read. */
    void add(long line, int terminal, Fix fix, TimeReader time) {
        fix.time = time.dayFirst();
        int row = add(line, terminal, fix);
        if (time.dayFirst() != time.monthFirst()) {
            dates.count(time.dayFirst(), time.monthFirst());
            log.monthFirst.set(row, time.dayFirst() ^ time.monthFirst());
        }
    }

    /** Returns the row's number. */
    int add(long line, int terminal, Fix fix) {
        int row = log.addRow(line, terminal);
        log.fixes.put(row, fix);
        rows++;
        return row;
    }

    void setAside(long line, SetAsideReason reason) {
        log.ledger.setAside(log.addRow(line, 0), reason);
        rows++;
    }

    void note(LogNote note, long line) {
        Tally tally = notes.get(note);
        if (tally == null) {
            tally = new Tally(line);
            notes.put(note, tally);
        }
        tally.count++;
    }

    /**
     * Rows without a name belong to the file's only terminal; among several, to nobody.
     *
     * @param fallback their name in a file that names no terminal
     * @param keepApart whether rows without a name are a track of their own, even beside several named ones
     */
    void settleUnnamed(String fallback, boolean keepApart) {
        if (unnamed == Roster.NONE) {
            return;
        }
        if (named == Roster.NONE || keepApart) {
            int number = fallback.isEmpty() ? Roster.NONE : log.roster.number(fallback);
            log.roster.join(unnamed, number == Roster.NONE ? unnamed : number);
            return;
        }
        log.roster.join(unnamed, named);
        for (int row = firstRow; row < endRow(); row++) {
            if (log.ledger.isKept(row) && log.ledger.terminal(row) == unnamed) {
                if (severalNamed) {
                    log.ledger.setAside(row, SetAsideReason.NO_TERMINAL);
                } else {
                    note(LogNote.NAME_FILLED_IN, log.ledger.line(row));
                }
            }
        }
    }

    FileReading reading() {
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
