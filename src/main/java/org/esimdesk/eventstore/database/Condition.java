package org.esimdesk.eventstore.database;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of SQL, usually of a WHERE clause, with its parameters. Users' text only ever travels as a parameter.
 *
 * @param keys a test of {@code v.id} against a short list, if every row that meets the condition passes it
 */
public record Condition(
        String sql, List<Object> parameters, @Nullable String keys) {

    public static final Condition ALWAYS = where("TRUE");
    public static final Condition NEVER = where("FALSE");

    public static Condition where(String sql, Object... parameters) {
        return new Condition(sql, Sql.values(parameters), null);
    }

    /**
     * For ids that were read from the store. H2 looks literals up by key. Given a subquery or an array, it reads all of a table
     * whose key has two columns, and given parameters, it compares each row with each of them.
     */
    public static Condition among(List<String> ids) {
        String keys =
                ids.stream().map(id -> id.replace("'", "''")).collect(Collectors.joining("', '", "v.id IN ('", "')"));
        return ids.isEmpty() ? NEVER : new Condition(keys, List.of(), keys);
    }

    /**
     * The SQL, written so that the planner can use no index but that of the listed ids. Where the second column of a table's key is tested too, H2 can
     * otherwise pass over the list and read the whole table.
     */
    public String byKeys() {
        return keys == null ? sql : keys + " AND CASE WHEN " + sql + " THEN TRUE ELSE FALSE END";
    }

    /** Whether it is known without a query that no row meets it. */
    public boolean isNever() {
        return equals(NEVER);
    }

    public Condition and(Condition other) {
        if (isNever() || other.isNever()) {
            return NEVER;
        }
        return join(" AND ", other, keys == null ? other.keys : keys);
    }

    public Condition or(Condition other) {
        return join(" OR ", other, null);
    }

    /** Makes a condition of an expression, by comparing it with a value. */
    public Condition is(Object value) {
        return new Condition(
                sql + " = ?",
                Stream.concat(parameters.stream(), Stream.of(Sql.value(value))).toList(),
                null);
    }

    /** Puts this condition at the {@code %s} of a larger one, which has no parameters of its own. */
    public Condition inside(String outer) {
        return new Condition(outer.formatted(sql), parameters, null);
    }

    private Condition join(String operator, Condition other, @Nullable String jointKeys) {
        return new Condition(
                "(" + sql + ")" + operator + "(" + other.sql + ")",
                Stream.concat(parameters.stream(), other.parameters.stream()).toList(),
                jointKeys);
    }

    /** That a column has one of some values. */
    public static Condition in(String column, Collection<?> values) {
        return values.isEmpty()
                ? NEVER
                : where(column + " IN (" + "?, ".repeat(values.size() - 1) + "?)", values.toArray());
    }

    /** One statement that gives the rows of several, each of which may have its own order and limit. */
    public static Condition unionAll(List<Condition> statements) {
        if (statements.size() == 1) {
            return statements.get(0);
        }
        // H2 keeps a SELECT parsed, but would parse a bare UNION again each time.
        return new Condition(
                statements.stream()
                        .map(Condition::sql)
                        .collect(Collectors.joining(") UNION ALL (", "SELECT * FROM ((", ")) parts")),
                statements.stream()
                        .flatMap(statement -> statement.parameters.stream())
                        .toList(),
                null);
    }

    /** The rows of this statement and of another. Neither may have an order or a limit of its own. */
    public Condition union(Condition other) {
        return new Condition(
                sql + " UNION " + other.sql,
                Stream.concat(parameters.stream(), other.parameters.stream()).toList(),
                null);
    }
}
