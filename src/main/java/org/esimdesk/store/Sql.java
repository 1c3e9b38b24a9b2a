package org.esimdesk.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.esimdesk.fields.Names;
import org.esimdesk.parties.Party;

/** Our values as column values. */
public final class Sql {

    private Sql() {}

    public static Object value(Object value) {
        if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
        } else if (value instanceof Party party) {
            return party.id();
        } else if (value instanceof Enum<?> constant) {
            return Names.kebab(constant);
        }
        return value;
    }

    public static List<Object> values(Object... values) {
        return Arrays.stream(values).map(Sql::value).toList();
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static String placeholders(int count) {
        return String.join(", ", Collections.nCopies(count, "?"));
    }
}
