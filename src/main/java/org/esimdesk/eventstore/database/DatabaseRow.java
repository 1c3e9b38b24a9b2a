package org.esimdesk.eventstore.database;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of any table, in plain Java values that are the same for H2, PostgreSQL and a backup. */
public final class DatabaseRow {
    public enum ColumnType {
        TEXT,
        NUMBER,
        FLAG,
        TIME,
        BYTES
    }

    public record DatabaseColumn(String name, ColumnType type) {}

    /** A table's columns. */
    public static final class RowShape {
        private final List<DatabaseColumn> columns;
        private final Map<String, Integer> places = new HashMap<>();

        public RowShape(List<DatabaseColumn> columns) {
            this.columns = columns;
            columns.forEach(column -> places.put(column.name, places.size()));
        }

        public static RowShape of(ResultSet rows) throws SQLException {
            ResultSetMetaData table = rows.getMetaData();
            List<DatabaseColumn> columns = new ArrayList<>();
            for (int i = 1; i <= table.getColumnCount(); i++) {
                columns.add(new DatabaseColumn(
                        table.getColumnLabel(i).toLowerCase(Locale.ROOT), type(table.getColumnType(i))));
            }
            return new RowShape(columns);
        }

        public List<DatabaseColumn> columns() {
            return columns;
        }

        public DatabaseRow read(ResultSet row) throws SQLException {
            @Nullable Object[] values = new Object[columns.size()];
            for (int i = 1; i <= values.length; i++) {
                Object value = switch (columns.get(i - 1).type) {
                    case TEXT -> row.getString(i);
                    case NUMBER -> row.getLong(i);
                    case FLAG -> row.getBoolean(i);
                    case TIME -> row.getObject(i, OffsetDateTime.class);
                    case BYTES -> row.getBytes(i);
                };
                values[i - 1] = row.wasNull() ? null : value instanceof OffsetDateTime time ? time.toInstant() : value;
            }
            return new DatabaseRow(this, values);
        }

        private static ColumnType type(int jdbcType) {
            return switch (jdbcType) {
                case Types.VARCHAR -> ColumnType.TEXT;
                case Types.INTEGER, Types.BIGINT -> ColumnType.NUMBER;
                case Types.BOOLEAN, Types.BIT -> ColumnType.FLAG;
                case Types.TIMESTAMP_WITH_TIMEZONE, Types.TIMESTAMP -> ColumnType.TIME;
                case Types.VARBINARY, Types.BINARY -> ColumnType.BYTES;
                default -> throw new IllegalStateException("No backup can hold a column of JDBC type " + jdbcType);
            };
        }
    }

    private final RowShape shape;
    private final @Nullable Object[] values;

    public DatabaseRow(RowShape shape, @Nullable Object[] values) {
        this.shape = shape;
        this.values = values;
    }

    public static DatabaseRow at(ResultSet row) throws SQLException {
        return RowShape.of(row).read(row);
    }

    public RowShape shape() {
        return shape;
    }

    public @Nullable Object value(int place) {
        return values[place];
    }

    public String text(String column) {
        return (String) required(column);
    }

    public long number(String column) {
        return (Long) required(column);
    }

    public Instant time(String column) {
        return (Instant) required(column);
    }

    public byte[] bytes(String column) {
        return (byte[]) required(column);
    }

    private Object required(String column) {
        return requireNonNull(values[requireNonNull(shape.places.get(column), column)], column);
    }
}
