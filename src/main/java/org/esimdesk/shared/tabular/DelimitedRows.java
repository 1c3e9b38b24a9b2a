package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;

/**
 * Splits text into rows and cells. A CSV library would let one stray quotation mark swallow the rows after it; here a
 * quotation that does not close properly is ordinary text, and spoils its own row at most.
 */
final class DelimitedRows implements Rows {

    /** As the separator, it makes each line one cell, with no quoting. */
    static final char WHOLE_LINES = '\n';

    private static final int AHEAD = FileLimits.LINE_CHARACTERS + 3;

    private final Reader text;
    private final char separator;
    private final char[] buffer;
    private final Row row = new Row();
    private int at;
    private int end;
    private boolean exhausted;
    private long line = 1;

    /** @param mostCharacters the text's length, if it is known to be short */
    DelimitedRows(Reader text, char separator, int mostCharacters) {
        this.text = text;
        this.separator = separator;
        this.buffer = new char[Math.min(4 * AHEAD, mostCharacters) + 1];
    }

    @Override
    public Row row() {
        return row;
    }

    @Override
    public String separator() {
        return String.valueOf(separator);
    }

    @Override
    public boolean next() throws IOException {
        do {
            if (!exhausted && end - at < AHEAD) {
                fill();
            }
            if (at >= end) {
                return false;
            }
            split();
        } while (row.filled() == 0);
        return true;
    }

    private void fill() throws IOException {
        System.arraycopy(buffer, at, buffer, 0, end - at);
        end -= at;
        at = 0;
        while (!exhausted && end < buffer.length - 1) {
            int count = text.read(buffer, end, buffer.length - 1 - end);
            exhausted = count < 0;
            end += Math.max(0, count);
        }
        // A line end after the last character spares every loop a test for the end.
        buffer[end] = '\n';
    }

    private void split() {
        int start = at;
        row.begin(line, buffer);
        char stop;
        do {
            if (!quotedCell(start + FileLimits.LINE_CHARACTERS)) {
                int from = at;
                at = endOfCell(from);
                add(from, at);
            }
            stop = buffer[at++];
        } while (stop != '\n' && stop != '\r');
        if (at - start > FileLimits.LINE_CHARACTERS + 1) {
            throw FileLimits.longLine(row.line());
        }
        if (stop == '\r' && at < end && buffer[at] == '\n') {
            at++;
        }
        line++;
    }

    private int endOfCell(int from) {
        char[] chars = buffer;
        char parts = separator;
        // A counted loop, from which the compiler can take the bounds checks out.
        for (int i = from; i < chars.length; i++) {
            char c = chars[i];
            if (c == parts || (c <= '\r' && endsCell(c))) {
                return i;
            }
        }
        return end;
    }

    private boolean endsCell(char c) {
        return c == separator || c == '\n' || c == '\r';
    }

    private boolean quotedCell(int limit) {
        int open = afterSpaces(at);
        if (buffer[open] != '"' || separator == WHOLE_LINES) {
            return false;
        }
        int last = Math.min(limit, end);
        int close = open + 1;
        while (close < last && (buffer[close] != '"' || buffer[close + 1] == '"')) {
            close += buffer[close] == '"' ? 2 : 1;
        }
        if (close >= last || !endsCell(buffer[afterSpaces(close + 1)])) {
            return false;
        }
        add(open + 1, unescape(open + 1, close));
        at = afterSpaces(close + 1);
        return true;
    }

    /** Turns doubled quotation marks into single ones, in place, and returns the cell's new end. */
    private int unescape(int from, int to) {
        int kept = from;
        int i = from;
        while (i < to) {
            char c = buffer[i];
            if (c == '\n' || (c == '\r' && buffer[i + 1] != '\n')) {
                line++;
            }
            buffer[kept++] = c;
            i += c == '"' ? 2 : 1;
        }
        return kept;
    }

    private int afterSpaces(int from) {
        int i = from;
        while (buffer[i] == ' ' && separator != ' ') {
            i++;
        }
        return i;
    }

    private void add(int from, int to) {
        boolean guarded = from < to
                && buffer[from] == '\''
                && CsvTable.looksLikeFormula(CharBuffer.wrap(buffer, from + 1, to - from - 1));
        row.add(guarded ? from + 1 : from, to);
    }
}
