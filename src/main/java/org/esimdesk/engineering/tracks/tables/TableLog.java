package org.esimdesk.engineering.tracks.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.esimdesk.engineering.tracks.Fix;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.RowOutcomes;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Row;
import org.esimdesk.shared.tabular.Table;
import org.esimdesk.shared.tabular.TableSource;
import org.esimdesk.shared.tabular.UnsuitableFile;
import org.jspecify.annotations.Nullable;

/** Reads a log that is a table: text or a sheet, in a provider's layout or with the user's own column names. */
public final class TableLog {

    private final LogFile file;
    private final Table<LogColumn> table;
    private final ColumnChoice columns;
    private final TimeColumns time;
    private final PlaceColumns place;
    private final ValueColumns values;
    private final FixQualityColumn quality;
    private final TerminalColumns terminal;
    /** In the Danish layout, the column that tells ships from base stations and aids to navigation; otherwise -1. */
    private final int typeOfMobile;

    private final Fix fix = new Fix();

    private TableLog(LogFile file, ColumnChoice columns) {
        this.file = file;
        this.table = columns.table();
        this.columns = columns;
        time = TimeChoice.of(file, columns);
        place = new PlaceColumns(file, columns);
        values = new ValueColumns(file, columns, place.reader);
        typeOfMobile = table.header().indexOf("Type of mobile");
        quality = new FixQualityColumn(columns);
        TerminalChoice names = new TerminalChoice(file, columns, time, place);
        terminal = new TerminalColumns(file, columns, names.take());
        // The first rows have been tried, and will now be read in earnest.
        file.restart();
        if (names.foundRowLabels()) {
            file.note(LogNote.ROW_LABELS, table.headerLine());
        }
        LogNote order = place.assumedOrder();
        if (order != null) {
            file.note(order, table.headerLine());
        }
    }

    /** @param shown given the table's first rows as written, even if it is then refused */
    public static void read(LogFile file, TableSource source, Consumer<LogExcerpt> shown) throws IOException {
        ReadingOptions options = file.log().options;
        Table<LogColumn> table = Table.likeliest(source, LogHeadings.names(options), LogHeadings::missing);
        if (file.layout == LogLayout.OWN) {
            file.layout = LogLayout.of(table.header());
        }
        file.separator = table.separator();
        ColumnChoice columns = new ColumnChoice(table);
        TableLog log;
        try {
            table.require(LogHeadings.missing(
                    table.headings().stream().map(ColumnHeading::meaning).collect(Collectors.toSet())));
            columns.checkChosen(options);
            log = new TableLog(file, columns);
        } catch (Refusal | UnsuitableFile refused) {
            // The choice was left unfinished, so the user is shown what the headings alone suggest.
            Map<Integer, LogColumn> uses = new HashMap<>(columns.uses());
            Arrays.stream(LogColumn.values())
                    .filter(meaning -> meaning != LogColumn.UNUSED && !uses.containsValue(meaning))
                    .forEach(meaning -> columns.sure(meaning).stream()
                            .limit(1)
                            .forEach(heading -> uses.put(heading.index(), meaning)));
            shown.accept(LogExcerpt.ofTable(table.header(), uses, columns.sample()));
            throw refused;
        }
        shown.accept(LogExcerpt.ofTable(table.header(), columns.uses(), columns.sample()));
        while (file.log().wantsMore() && table.next()) {
            log.read(table.row());
        }
        log.describe();
    }

    private void read(Row row) {
        if (typeOfMobile >= 0 && (row.is(typeOfMobile, "Base Station") || row.is(typeOfMobile, "AtoN"))) {
            file.note(LogNote.AIS_NOT_SHIPS, row.line());
            return;
        }
        SetAsideReason timeFault = time.read(row);
        SetAsideReason placeFault = place.read(row, fix);
        if (timeFault == null && placeFault == null && !table.rowOverflows() && !quality.isSimulated(row)) {
            values.read(row, fix);
            file.add(row.line(), terminal.read(row), fix, time.reader);
        } else {
            setAside(row, timeFault, placeFault);
        }
    }

    private void setAside(Row row, @Nullable SetAsideReason timeFault, @Nullable SetAsideReason placeFault) {
        // A row with neither a time nor a place is a total or a remark, and nobody's position.
        int whose = timeFault != null && placeFault != null && placeFault != SetAsideReason.OUT_OF_RANGE
                ? RowOutcomes.NOBODY
                : terminal.readSetAside(row);
        if (table.rowOverflows()) {
            file.setAside(row.line(), SetAsideReason.EXTRA_CELLS, whose, "");
        } else if (timeFault != null) {
            file.setAside(row.line(), timeFault, whose, time.quote(row));
        } else if (placeFault != null) {
            file.setAside(row.line(), placeFault, whose, place.quote(row));
        } else {
            file.setAside(row.line(), SetAsideReason.SIMULATED, whose, "");
        }
    }

    private void describe() {
        file.headerLine = table.headerLine();
        file.unusedColumns = columns.unused();
        Map<Integer, FileReading.ColumnUse> measures =
                values.measures().stream().collect(Collectors.toMap(MeasureReader::index, MeasureReader::use));
        file.columns = columns.uses().entrySet().stream()
                .sorted(Comparator.comparing(use -> use.getValue() != LogColumn.ID))
                .map(use -> measures.getOrDefault(
                        use.getKey(),
                        new FileReading.ColumnUse(columns.shown(use.getKey()), use.getValue(), null, null)))
                .toList();
    }
}
