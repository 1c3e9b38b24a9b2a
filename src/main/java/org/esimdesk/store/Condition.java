package org.esimdesk.store;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of a WHERE clause with its parameters. Users' text only ever travels as a parameter. */
public record Condition(String sql, List<Object> parameters) {

    public static final Condition ALWAYS = where("TRUE");
    public static final Condition NEVER = where("FALSE");

    private static final String AMONG = "v.id IN ('";

    public static Condition where(String sql, Object... parameters) {
        return new Condition(sql, Sql.values(parameters));
    }

    /**
     * For ids that were read from the store. H2 looks literals up by key. Given a subquery or an array, it reads all of a table
     * whose key has two columns, and given parameters, it compares each row with each of them.
     */
    public static Condition among(List<String> ids) {
        return ids.isEmpty()
                ? NEVER
                : where(ids.stream().map(id -> id.replace("'", "''")).collect(Collectors.joining("', '", AMONG, "')")));
    }

    boolean listsIds() {
        return sql.contains(AMONG);
    }

    public Condition and(Condition other) {
        return join(" AND ", other);
    }

    public Condition or(Condition other) {
        return join(" OR ", other);
    }

    /** For an expression that is not yet a condition. */
    public Condition is(Object value) {
        return new Condition(
                sql + " = ?",
                Stream.concat(parameters.stream(), Stream.of(Sql.value(value))).toList());
    }

    /** Puts this condition at the {@code %s} of a larger one, which has no parameters of its own. */
    public Condition inside(String outer) {
        return new Condition(outer.formatted(sql), parameters);
    }

    private Condition join(String operator, Condition other) {
        return new Condition(
                "(" + sql + ")" + operator + "(" + other.sql + ")",
                Stream.concat(parameters.stream(), other.parameters.stream()).toList());
    }
}
