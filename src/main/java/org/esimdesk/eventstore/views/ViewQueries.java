package org.esimdesk.eventstore.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.log.LogTail;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads view tables, which conditions know as {@code v}. Filtering, sorting and paging happen in SQL, and every result has a bound. */
@Component
public class ViewQueries {
    /** For a look-up whose answer would be wrong if any row were left out. Past this it is refused. */
    public static final int MOST_LOOKED_UP = 100_000;

    /** With more rows than this, reading a list in its order fills a page sooner than sorting them would. */
    private static final int FEW = 1_000;

    private static final String LOG_SIZE = LogTail.SIZE + " AS log_size";

    private final JdbcClient jdbc;
    private final LogTail tail;

    public ViewQueries(JdbcClient jdbc, LogTail tail) {
        this.jdbc = jdbc;
        this.tail = tail;
    }

    public boolean any(String table, Condition condition) {
        return !values("1", table, condition, "", 1).isEmpty();
    }

    /** It stops counting at {@code most}. */
    public int count(String table, Condition condition, int most) {
        return values("1", table, condition, "", most).size();
    }

    /** A column's values, unless more than {@value #FEW} rows meet the condition. So its cost has a bound. */
    public Optional<List<String>> few(String column, String table, Condition condition) {
        List<String> values = values(column, table, condition, "", FEW + 1);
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

    /** The first of a column's values, in their order, as for a picker. */
    public List<String> distinct(String column, String table, Condition condition, int most) {
        return values("DISTINCT " + column, table, condition, "ORDER BY 1", most);
    }

    /** All of a column's values, in their order. */
    public List<String> allDistinct(String column, String table, Condition condition) {
        return whole(distinct(column, table, condition, MOST_LOOKED_UP + 1));
    }

    public List<String> allIds(String table, Condition condition) {
        return allDistinct("v.id", table, condition);
    }

    /** All the rows, in the order of their ids. */
    public <R> List<R> allRows(String table, Condition condition, RowMapper<R> mapper) {
        return whole(run(select("v.*", table, condition, "ORDER BY v.id", MOST_LOOKED_UP + 1), mapper));
    }

    public Page<String> ids(PageQuery query) {
        return page(query, "v.id", (row, n) -> row.getString("id"));
    }

    public <R> Page<R> rows(PageQuery query, RowMapper<R> mapper) {
        return page(query, "v.*", mapper);
    }

    /** The ids on each of several pages, with one statement. */
    public List<List<String>> idsOfEach(List<PageQuery> queries) {
        List<List<String>> ids = new ArrayList<>();
        List<Condition> parts = new ArrayList<>();
        for (PageQuery query : queries) {
            parts.add(query.select(ids.size() + " AS part, v.id, " + LOG_SIZE));
            ids.add(new ArrayList<>());
        }
        if (!parts.isEmpty()) {
            run(Condition.unionAll(parts), (row, n) -> {
                int part = row.getInt("part");
                return ids.get(part).size() < queries.get(part).size()
                        && ids.get(part).add(row.getString("id"));
            });
        }
        return ids;
    }

    private <R> Page<R> page(PageQuery query, String columns, RowMapper<R> mapper) {
        Condition statement = query.select(columns + ", v." + query.sort().column() + " AS sort_value, " + LOG_SIZE);
        if (query.condition().isNever()) {
            return new Page<>(List.of(), null);
        }
        List<String> cursor = new ArrayList<>(1);
        List<R> rows = run(statement, (row, n) -> {
            if (n == query.size() - 1) {
                cursor.add(query.cursorAfter(row));
            }
            return mapper.mapRow(row, n);
        });
        return rows.size() > query.size()
                ? new Page<>(rows.subList(0, query.size()), cursor.get(0))
                : new Page<>(rows, null);
    }

    private List<String> values(String column, String table, Condition condition, String order, int most) {
        return run(select(column, table, condition, order, most), (row, n) -> row.getString(1));
    }

    private static Condition select(String columns, String table, Condition condition, String order, int most) {
        return new Condition(
                "SELECT " + columns + ", " + LOG_SIZE + " FROM " + table + " v WHERE " + condition.byKeys() + " "
                        + order + " FETCH FIRST " + most + " ROWS ONLY",
                condition.parameters(),
                null);
    }

    /** Each statement also gives the size of the log that it saw, so that no row leads to a state that is older than it. */
    private <R> List<R> run(Condition statement, RowMapper<R> mapper) {
        return jdbc.sql(statement.sql())
                .params(statement.parameters())
                .query((row, n) -> {
                    if (n == 0) {
                        tail.saw(row.getLong("log_size"));
                    }
                    return mapper.mapRow(row, n);
                })
                .list();
    }

    private static <R> List<R> whole(List<R> rows) {
        if (rows.size() > MOST_LOOKED_UP) {
            throw Refusal.conflict("too-many-records", MOST_LOOKED_UP);
        }
        return rows;
    }
}
