package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a table row by row. A cell is a {@code BigDecimal}, a {@code LocalDate} or a text, which never runs as a formula. */
public interface TableWriter extends AutoCloseable {
    /** They steer a page's layout, but in a cell they only spoil sorting and matching. */
    Pattern DIRECTION_MARKS = Pattern.compile("[\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");

    void add(List<?> cells) throws IOException;

    @Override
    void close() throws IOException;

    static String text(Object cell) {
        return cell instanceof BigDecimal number
                ? number.toPlainString()
                : DIRECTION_MARKS.matcher(cell.toString()).replaceAll("");
    }
}
