package org.esimdesk.users.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.testing.Portal;
import org.springframework.jdbc.core.JdbcTemplate;

/** Looks at the database as somebody would who had a copy of it. */
public final class Stored {

    private Stored() {}

    public static String text(Portal portal, String account, String... tables) {
        return Stream.of(tables)
                .flatMap(table -> portal
                        .bean(JdbcTemplate.class)
                        .queryForList("SELECT * FROM " + table + " WHERE account = ?", account)
                        .stream())
                .flatMap(row -> row.values().stream())
                .map(cell -> cell instanceof byte[] bytes ? new String(bytes, UTF_8) : String.valueOf(cell))
                .collect(Collectors.joining(" "));
    }
}
