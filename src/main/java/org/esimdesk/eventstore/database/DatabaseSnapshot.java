package org.esimdesk.eventstore.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.sql.DataSource;

/** The whole database as of one instant, for reading all of it while others write. It takes no lock. */
public final class DatabaseSnapshot implements TableScanner, AutoCloseable {

    private static final int ROWS_AT_ONCE = 200;

    /** A piece of a file is a megabyte. */
    private static final int PIECES_AT_ONCE = 4;

    private final Connection connection;
    private final boolean h2;

    public DatabaseSnapshot(DataSource database) {
        try {
            connection = database.getConnection();
            h2 = connection.getMetaData().getDatabaseProductName().equals("H2");
            streamResults(true);
            // Each database's name for one unchanging view of all tables.
            connection.setTransactionIsolation(
                    h2 ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A snapshot of this very instant. The constructor leaves the instant to the first query. */
    public static DatabaseSnapshot takenNow(DataSource database) {
        DatabaseSnapshot snapshot = new DatabaseSnapshot(database);
        try {
            snapshot.query("SELECT id FROM log_head", row -> {});
            return snapshot;
        } catch (RuntimeException failure) {
            snapshot.close();
            throw failure;
        }
    }

    /** The portal's own tables, without those of Flyway and of Spring Session. */
    public List<String> tables() {
        try (ResultSet tables = connection
                .getMetaData()
                .getTables(null, connection.getSchema(), null, new String[] {"TABLE", "BASE TABLE"})) {
            List<String> names = new ArrayList<>();
            while (tables.next()) {
                names.add(tables.getString("TABLE_NAME").toLowerCase(Locale.ROOT));
            }
            return names.stream()
                    .filter(name -> !name.matches("(flyway|spring)_.*"))
                    .sorted()
                    .toList();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void scan(String table, Consumer<DatabaseRow> each) {
        try {
            String key = String.join(", ", Sql.primaryKey(connection, table));
            query(
                    "SELECT * FROM " + table + " ORDER BY " + key,
                    table.equals("file_piece") ? PIECES_AT_ONCE : ROWS_AT_ONCE,
                    each);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public void query(String sql, Consumer<DatabaseRow> each) {
        query(sql, ROWS_AT_ONCE, each);
    }

    @Override
    public void close() {
        try (connection) {
            connection.rollback();
            streamResults(false);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private void query(String sql, int atOnce, Consumer<DatabaseRow> each) {
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(atOnce);
            try (ResultSet rows = statement.executeQuery(sql)) {
                DatabaseRow.RowShape shape = DatabaseRow.RowShape.of(rows);
                while (rows.next()) {
                    each.accept(shape.read(rows));
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** H2 would otherwise copy a whole result before it gives the first row. */
    private void streamResults(boolean lazily) throws SQLException {
        if (h2) {
            try (Statement statement = connection.createStatement()) {
                statement.execute("SET LAZY_QUERY_EXECUTION " + lazily);
            }
        }
    }
}
