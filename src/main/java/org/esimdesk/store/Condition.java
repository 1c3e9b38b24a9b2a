package org.esimdesk.store;

import java.util.List;
import java.util.stream.Stream;

/** A piece of a WHERE clause with its parameters. Users' text only ever travels as a parameter. */
public record Condition(String sql, List<Object> parameters) {

    public static final Condition ALWAYS = where("TRUE");
    public static final Condition NEVER = where("FALSE");

    public static Condition where(String sql, Object... parameters) {
        return new Condition(sql, Sql.values(parameters));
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
