package org.esimdesk.engineering.tracks.tables;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;
import org.esimdesk.shared.tabular.Table;
import org.esimdesk.shared.tabular.TableSource;
import org.jspecify.annotations.Nullable;

/** Reads a log that is a table: text or a sheet, in a provider's layout or with the user's own column names. */
public final class TableLog {

    private static final int MOST_NAMES = 5;
    private static final int REMEMBERED = 1 << 13;

    private final LogFile file;
    private final Table<LogColumn> table;
    private final ColumnChoice columns;
    private final int[] names;
    private final TimeColumns time;
    private final PlaceColumns place;
    private final List<MeasureReader> altitudes;
    private final List<MeasureReader> frequencies;
    private final List<MeasureReader> powers;
    private final @Nullable StateReader state;
    private final Fix fix = new Fix();

    /** Names seen before, by their hash, so that a row makes no string. */
    private final @Nullable String[] spellings = new String[REMEMBERED];

    private final int[] terminals = new int[REMEMBERED];

    private TableLog(LogFile file, Table<LogColumn> table) {
        this.file = file;
        this.table = table;
        file.layout = LogLayout.of(table.header());
        file.separator = table.separator();
        columns = new ColumnChoice(table, file.log().options);
        names = columns.take(LogColumn.ID, MOST_NAMES).stream()
                .mapToInt(ColumnHeading::index)
                .toArray();
        time = new TimeColumns(file, columns);
        place = new PlaceColumns(columns);
        // OpenSky has a measured and a barometric altitude, and either may be empty.
        altitudes = measures(LogColumn.ALTITUDE, file.layout == LogLayout.OPENSKY ? 2 : 1);
        frequencies = measures(LogColumn.FREQUENCY, 1);
        powers = measures(LogColumn.POWER, 1);
        state = columns.take(LogColumn.TRANSMITTING)
                .or(() -> columns.take(LogColumn.MUTED))
                .map(heading -> new StateReader(file, heading))
                .orElse(null);
    }

    public static void read(LogFile file, TableSource source) throws IOException {
        Table<LogColumn> table = Table.in(source, LogHeadings.names(file.log().options), LogHeadings::missing);
        TableLog log = new TableLog(file, table);
        while (file.log().wantsMore() && table.next()) {
            log.read(table.row());
        }
        log.describe();
    }

    private void read(Row row) {
        SetAsideReason reason = table.rowOverflows() ? SetAsideReason.EXTRA_CELLS : time.read(row);
        reason = reason == null ? place.read(row, fix) : reason;
        if (reason != null) {
            file.setAside(row.line(), reason);
            return;
        }
        double power = first(powers, row);
        boolean silent = power == Double.NEGATIVE_INFINITY;
        fix.altitude = Fix.thousandths(first(altitudes, row));
        fix.frequency = Fix.thousandths(first(frequencies, row));
        fix.power = silent ? Fix.ABSENT : Fix.thousandths(power);
        fix.transmitter = state == null ? Fix.UNKNOWN : state.read(row);
        fix.transmitter = silent && fix.transmitter == Fix.UNKNOWN ? Fix.OFF : fix.transmitter;
        file.add(row.line(), terminal(row), fix, time.reader);
    }

    private int terminal(Row row) {
        int column = names.length == 0 ? -1 : names[0];
        int slot = row.hash(column) & (REMEMBERED - 1);
        String known = spellings[slot];
        if (known == null || !row.is(column, known)) {
            String id = row.text(column);
            terminals[slot] = file.terminal(id);
            spellings[slot] = id.length() > LogLimits.NAME_CHARACTERS ? null : id;
        }
        for (int i = 1; i < names.length; i++) {
            file.log().terminals.alias(terminals[slot], row, names[i]);
        }
        return terminals[slot];
    }

    private static double first(List<MeasureReader> readers, Row row) {
        double value = Double.NaN;
        for (int i = 0; i < readers.size() && Double.isNaN(value); i++) {
            value = readers.get(i).read(row);
        }
        return value;
    }

    private List<MeasureReader> measures(LogColumn column, int most) {
        return columns.take(column, most).stream()
                .map(heading -> new MeasureReader(file, heading, place.reader))
                .toList();
    }

    private void describe() {
        file.format = table.separator().isEmpty() ? LogFormat.XLSX : LogFormat.TEXT;
        file.headerLine = table.headerLine();
        file.unusedColumns = columns.unused();
        file.columns = Stream.concat(
                        columns.taken().stream()
                                .filter(heading -> LogUnit.of(heading.meaning()).isEmpty())
                                .map(heading -> new FileReading.ColumnUse(
                                        LogFile.printable(heading.text()), heading.meaning(), null)),
                        Stream.of(altitudes, frequencies, powers)
                                .flatMap(List::stream)
                                .map(MeasureReader::use))
                .toList();
    }
}
