package org.esimdesk.shared.tabular;

import java.util.List;
import java.util.stream.IntStream;

/** The current row's cells, trimmed. They are ranges of one buffer, so that millions of rows make no garbage. */
public final class Row {

    private static final char NO_BREAK_SPACE = 0xA0;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final int[] starts;
    private final int[] ends;
    private char[] chars = new char[0];
    private long line;
    private int size;
    private int filled;

    Row() {
        this(FileLimits.COLUMNS);
    }

    private Row(int columns) {
        starts = new int[columns];
        ends = new int[columns];
    }

    /** A row with a buffer of its own, which stays as it is. */
    public static Row of(long line, List<String> cells) {
        Row row = new Row(Math.min(cells.size(), FileLimits.COLUMNS));
        row.begin(line, String.join("", cells).toCharArray());
        int at = 0;
        for (String cell : cells) {
            row.add(at, at + cell.length());
            at += cell.length();
        }
        return row;
    }

    /** Where the row begins, counted from 1 as an editor or a spreadsheet shows it. */
    public long line() {
        return line;
    }

    public int size() {
        return size;
    }

    /** The number of cells up to the last that is not empty. */
    public int filled() {
        return filled;
    }

    /** Empty for a column that the row does not reach, and for -1. */
    public String text(int column) {
        return new String(chars, start(column), end(column) - start(column));
    }

    public List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }

    public boolean isEmpty(int column) {
        return start(column) == end(column);
    }

    public boolean is(int column, String text) {
        int start = start(column);
        if (end(column) - start != text.length()) {
            return false;
        }
        for (int i = text.length() - 1; i >= 0; i--) {
            if (chars[start + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Of a cell's text, as {@link String#hashCode} gives it. */
    public int hash(int column) {
        int hash = 0;
        for (int i = start(column), end = end(column); i < end; i++) {
            hash = 31 * hash + chars[i];
        }
        return hash;
    }

    /** The buffer that {@link #start} and {@link #end} point into, until the next row. */
    public char[] chars() {
        return chars;
    }

    public int start(int column) {
        return column >= 0 && column < size ? starts[column] : 0;
    }

    public int end(int column) {
        return column >= 0 && column < size ? ends[column] : 0;
    }

    void begin(long number, char[] buffer) {
        line = number;
        chars = buffer;
        size = 0;
        filled = 0;
    }

    void add(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isBlank(chars[start])) {
            start++;
        }
        while (start < end && isBlank(chars[end - 1])) {
            end--;
        }
        if (size < FileLimits.COLUMNS) {
            starts[size] = start;
            ends[size++] = end;
            filled = start < end ? size : filled;
        } else if (start < end) {
            throw FileLimits.tooManyColumns(line);
        }
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c == NO_BREAK_SPACE || c == BYTE_ORDER_MARK;
    }
}
