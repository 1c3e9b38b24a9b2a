package org.esimdesk.store;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.sql.DataSource;

/** The whole database as of one instant, for reading all of it while others write. It takes no lock. */
public final class Snapshot implements Tables, AutoCloseable {
    private static final int ROWS_AT_ONCE = 50;

    private final Connection connection;

    public Snapshot(DataSource database) {
        try {
            connection = database.getConnection();
            streamResults(true);
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Ours, without Flyway's own. */
    public List<String> tables() {
        try (ResultSet tables = connection
                .getMetaData()
                .getTables(null, connection.getSchema(), null, new String[] {"TABLE", "BASE TABLE"})) {
            List<String> names = new ArrayList<>();
            while (tables.next()) {
                names.add(tables.getString("TABLE_NAME").toLowerCase(Locale.ROOT));
            }
            return names.stream()
                    .filter(name -> !name.startsWith("flyway_"))
                    .sorted()
                    .toList();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void scan(String table, Consumer<Row> each) {
        query("SELECT * FROM " + table + " ORDER BY " + key(table), each);
    }

    void query(String sql, Consumer<Row> each) {
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet rows = statement.executeQuery(sql)) {
                Row.Shape shape = Row.Shape.of(rows);
                while (rows.next()) {
                    each.accept(shape.read(rows));
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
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

    private String key(String table) {
        try {
            DatabaseMetaData database = connection.getMetaData();
            String name = database.storesUpperCaseIdentifiers() ? table.toUpperCase(Locale.ROOT) : table;
            Map<Integer, String> columns = new TreeMap<>();
            try (ResultSet key = database.getPrimaryKeys(null, connection.getSchema(), name)) {
                while (key.next()) {
                    columns.put(key.getInt("KEY_SEQ"), key.getString("COLUMN_NAME"));
                }
            }
            return String.join(", ", columns.values());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** H2 would otherwise copy a whole result before it gives the first row. */
    private void streamResults(boolean lazily) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET LAZY_QUERY_EXECUTION " + lazily);
        }
    }
}
