package org.esimdesk.engineering.tracks;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.tracks.FileReading.LogNote;
import org.esimdesk.shared.parsing.TypedText;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one file or sheet, and keeps what is to be said about it. */
final class LogFile {

    private static final class FileCounts {
        final long firstLine;
        long count;

        FileCounts(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    final String name;
    final int firstRow;
    final DateOrderEvidence dates = new DateOrderEvidence();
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
    private final Map<LogNote, FileCounts> notes = new EnumMap<>(LogNote.class);
    private int rows;
    private int unnamed = TerminalIndex.NONE;
    private int named = TerminalIndex.NONE;
    private boolean severalNamed;

    LogFile(String name, RawLog log) {
        this.name = printable(name);
        this.log = log;
        this.firstRow = log.outcomes.size();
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
        int number = id.isEmpty() ? TerminalIndex.NONE : log.terminals.number(id);
        if (number == TerminalIndex.NONE) {
            unnamed = unnamed == TerminalIndex.NONE ? log.terminals.unnamed() : unnamed;
            return unnamed;
        }
        severalNamed |= named != TerminalIndex.NONE && named != number;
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
        log.outcomes.setAside(log.addRow(line, 0), reason);
        rows++;
    }

    void note(LogNote note, long line) {
        FileCounts tally = notes.get(note);
        if (tally == null) {
            tally = new FileCounts(line);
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
