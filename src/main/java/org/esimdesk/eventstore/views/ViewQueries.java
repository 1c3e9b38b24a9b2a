package org.esimdesk.eventstore.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds streams in a view table, which conditions know as {@code v}. Filtering, sorting and paging all happen in SQL. */
@Component
public class ViewQueries {

    /** With more rows than this, reading a list in its order fills a page sooner than sorting them would. */
    private static final int FEW = 1_000;

    private record SortPosition(String id, String sortValue) {}

    private final JdbcClient jdbc;

    public ViewQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public boolean any(String table, Condition condition) {
        return !select("1", table, condition, "FETCH FIRST ROW ONLY")
                .query()
                .singleColumn()
                .isEmpty();
    }

    /** A column's values, unless more than {@value #FEW} rows meet the condition. So its cost has a bound. */
    public Optional<List<String>> few(String column, String table, Condition condition) {
        List<String> values = select(column, table, condition, "FETCH FIRST " + (FEW + 1) + " ROWS ONLY")
                .query((row, n) -> row.getString(1))
                .list();
        return values.size() > FEW
                ? Optional.empty()
                : Optional.of(values.stream().distinct().toList());
    }

    /** That {@code v.id} stands in a column of another table, in a row that meets a condition on that table's bare columns. */
    public Condition namedBy(String column, String table, Condition condition) {
        return few(column, table, condition)
                .map(Condition::among)
                .orElseGet(() -> condition.inside(
                        "EXISTS (SELECT 1 FROM " + table + " o WHERE o." + column + " = v.id AND (%s))"));
    }

    public List<String> ids(String table, Condition condition) {
        return distinct("v.id", table, condition);
    }

    public List<String> distinct(String column, String table, Condition condition) {
        return select("DISTINCT " + column, table, condition, "ORDER BY 1")
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Pages by the last row's place in the order, so rows added meanwhile neither repeat nor skip any. */
    public Page<String> page(String table, Condition condition, Sort sort, @Nullable String cursor, int size) {
        String direction = sort.descending() ? " DESC" : "";
        // H2 reads an index in order only if the order names all its columns, and then prefers it even to a few keys.
        String leading = sort.leading() == null || condition.keys() != null ? "" : "v." + sort.leading() + ", ";
        List<SortPosition> places = select(
                        "v.id, v." + sort.column() + " AS sort_value",
                        table,
                        cursor == null ? condition : condition.and(after(cursor, sort)),
                        "ORDER BY %sv.%s%s, v.id%s FETCH FIRST %s ROWS ONLY"
                                .formatted(leading, sort.column(), direction, direction, size + 1))
                .query((row, n) -> new SortPosition(
                        row.getString("id"),
                        sort.byTime() ? Sql.instant(row, "sort_value").toString() : row.getString("sort_value")))
                .list();
        List<String> ids = places.stream().limit(size).map(SortPosition::id).toList();
        return new Page<>(ids, places.size() > size ? cursor(places.get(size - 1)) : null);
    }

    private JdbcClient.StatementSpec select(String columns, String table, Condition condition, String rest) {
        return jdbc.sql("SELECT " + columns + " FROM " + table + " v WHERE " + condition.byKeys() + " " + rest)
                .params(condition.parameters());
    }

    private static String cursor(SortPosition last) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((last.id() + " " + last.sortValue()).getBytes(UTF_8));
    }

    private static Condition after(String cursor, Sort sort) {
        try {
            String place = new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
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
