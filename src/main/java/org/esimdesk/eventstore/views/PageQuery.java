package org.esimdesk.eventstore.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A page of a table's rows, which the condition knows as {@code v}. It continues from the last row's place in the
 * order, so rows that are added meanwhile make it neither repeat nor skip any.
 */
public record PageQuery(
        String table,
        Condition condition,
        Sort sort,
        @Nullable String cursor,
        int size) {
    public static PageQuery first(String table, Condition condition, Sort sort, int size) {
        return new PageQuery(table, condition, sort, null, size);
    }

    public PageQuery from(@Nullable String otherCursor) {
        return new PageQuery(table, condition, sort, otherCursor, size);
    }

    public PageQuery sized(int otherSize) {
        return new PageQuery(table, condition, sort, cursor, otherSize);
    }

    /** The statement, which gives one row more than the page holds if there is a next page. */
    Condition select(String columns) {
        Condition rows = cursor == null ? condition : condition.and(after(cursor));
        String direction = sort.descending() ? " DESC" : "";
        // H2 reads an index in order only if the order names all its columns, and then prefers it even to a few keys.
        String leading = sort.leading() == null || condition.keys() != null ? "" : "v." + sort.leading() + ", ";
        return new Condition(
                "SELECT " + columns + " FROM " + table + " v WHERE " + rows.byKeys() + " ORDER BY " + leading + "v."
                        + sort.column() + direction + ", v.id" + direction + " FETCH FIRST " + (size + 1L)
                        + " ROWS ONLY",
                rows.parameters(),
                null);
    }

    /** The cursor of the page that follows this row. */
    String cursorAfter(ResultSet row) throws SQLException {
        String value = sort.byTime() ? Sql.instant(row, "sort_value").toString() : row.getString("sort_value");
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((row.getString("id") + " " + value).getBytes(UTF_8));
    }

    private Condition after(String encoded) {
        try {
            String place = new String(Base64.getUrlDecoder().decode(encoded), UTF_8);
            String id = place.substring(0, place.indexOf(' '));
            String text = place.substring(id.length() + 1);
            Object value = sort.byTime() ? Instant.parse(text) : text;
            String beyond = sort.descending() ? "<" : ">";
            return Condition.where(
                    "v.%1$s %2$s= ? AND (v.%1$s %2$s ? OR v.id %2$s ?)".formatted(sort.column(), beyond),
                    value,
                    value,
                    id);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
            throw Refusal.invalid("cursor", "bad-cursor");
        }
    }
}
