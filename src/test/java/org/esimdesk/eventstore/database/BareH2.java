package org.esimdesk.eventstore.database;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** H2 with the portal's settings and no portal, holding one table, {@code item}. */
final class BareH2 implements AutoCloseable {
    final JdbcTemplate sql;
    final H2 database;

    private final DataFolder folder;
    private final SingleConnectionDataSource source;

    BareH2(Path data) throws IOException {
        folder = DataFolder.open(data);
        source = new SingleConnectionDataSource(folder.databaseUrl(), true);
        sql = new JdbcTemplate(source);
        database = new H2(sql, data);
        // Or a test would have to wait for gaps in the file.
        sql.execute("SET RETENTION_TIME 0");
        sql.execute("CREATE TABLE item (id INTEGER PRIMARY KEY, written INTEGER, content BYTEA)");
    }

    @Override
    public void close() throws IOException {
        source.destroy();
        folder.close();
    }
}
