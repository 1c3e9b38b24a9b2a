package org.esimdesk.eventstore.database;

import java.nio.file.Path;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** H2 with the portal's settings and no portal, holding one table, {@code item}. */
final class BareH2 implements AutoCloseable {
    final JdbcTemplate sql;
    final H2 database;

    private final SingleConnectionDataSource source;

    BareH2(Path data) {
        this(new H2Url("jdbc:h2:" + data.resolve("esim-desk")), data);
        reuseGapsAtOnce();
    }

    BareH2(H2Url url, Path data) {
        source = new SingleConnectionDataSource(url.completed(), true);
        sql = new JdbcTemplate(source);
        database = new H2(sql, url, data);
        sql.execute("CREATE TABLE item (id INTEGER PRIMARY KEY, written INTEGER, content BYTEA)");
    }

    /** Or a test would have to wait for gaps in the file. */
    void reuseGapsAtOnce() {
        sql.execute("SET RETENTION_TIME 0");
    }

    @Override
    public void close() {
        source.destroy();
    }
}
