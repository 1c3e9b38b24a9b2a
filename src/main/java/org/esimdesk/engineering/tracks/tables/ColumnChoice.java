package org.esimdesk.engineering.tracks.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.Table;

/** Chooses among a table's columns, and remembers which were taken. */
final class ColumnChoice {

    private static final int MOST_LISTED = 50;

    private final Table<LogColumn> table;
    private final List<ColumnHeading<LogColumn>> taken = new ArrayList<>();

    ColumnChoice(Table<LogColumn> table, ReadingOptions options) {
        this.table = table;
        for (ReadingOptions.NamedColumn named : options.columns()) {
            if (table.headings(named.column()).stream().noneMatch(heading -> heading.rank() < 0)) {
                throw Refusal.invalid("column", "log-no-such-column", named.heading());
            }
        }
    }

    /** The surest columns with this meaning. */
    List<ColumnHeading<LogColumn>> take(LogColumn column, int most) {
        Comparator<ColumnHeading<LogColumn>> order = Comparator.<ColumnHeading<LogColumn>, Boolean>comparing(
                        heading -> heading.rank() >= 0)
                .thenComparingInt(
                        heading -> column == LogColumn.TIME || column == LogColumn.DATE ? TimeReader.doubt(heading) : 0)
                .thenComparingInt(ColumnHeading::rank)
                .thenComparingInt(heading -> heading.notes().size());
        List<ColumnHeading<LogColumn>> best = table.headings(column).stream()
                .filter(heading -> !isOtherQuantity(heading))
                .sorted(order)
                .limit(most)
                .toList();
        taken.addAll(best);
        return best;
    }

    Optional<ColumnHeading<LogColumn>> take(LogColumn column) {
        return take(column, 1).stream().findFirst();
    }

    int index(LogColumn column) {
        return take(column).map(ColumnHeading::index).orElse(-1);
    }

    boolean has(LogColumn column) {
        return table.column(column) >= 0;
    }

    List<ColumnHeading<LogColumn>> taken() {
        return List.copyOf(taken);
    }

    List<String> unused() {
        return IntStream.range(0, table.header().size())
                .filter(index -> taken.stream().noneMatch(heading -> heading.index() == index))
                .mapToObj(table.header()::get)
                .filter(text -> !text.isEmpty())
                .limit(MOST_LISTED)
                .map(text -> LogFile.printable(text.substring(0, Math.min(text.length(), 60))))
                .toList();
    }

    /** "Power (dBW/Hz)" is a density, and "Power (e.i.r.p.)" has the antenna's gain in it. */
    private static boolean isOtherQuantity(ColumnHeading<LogColumn> heading) {
        return heading.meaning() == LogColumn.POWER
                && heading.rank() >= 0
                && String.join("", heading.notes()).matches(".*(hz|гц|eirp|pire|эиим).*");
    }
}
