package org.esimdesk.engineering.tracks.rows;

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
import org.esimdesk.shared.parsing.TypedText;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one file or sheet, and keeps what is to be said about it. */
public final class LogFile {

    private static final class FileCounts {
        final long firstLine;
        long count;

        FileCounts(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    public final String name;
    public final int firstRow;
    final DateOrderEvidence dates = new DateOrderEvidence();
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
    private final Map<LogNote, FileCounts> notes = new EnumMap<>(LogNote.class);
    private int rows;
    private int unnamed = TerminalIndex.NONE;
    private int named = TerminalIndex.NONE;
    private boolean severalNamed;

    public LogFile(String name, RawLog log) {
        this.name = printable(name);
        this.log = log;
        this.firstRow = log.outcomes.size();
    }

    /** Names come from strangers, and go to terminal windows. */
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
        rows++;
        return row;
    }

    public void setAside(long line, SetAsideReason reason) {
        log.outcomes.setAside(log.addRow(line, 0), reason);
        rows++;
    }

    public void note(LogNote note, long line) {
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
