package org.esimdesk.oversight.statistics;

import java.util.List;
import org.esimdesk.shared.i18n.Messages;
import org.jspecify.annotations.Nullable;

/** @param medianDays for a chart of times that has any */
record ReportChart(
        String chart,
        String title,
        List<ReportFigure> figures,
        @Nullable Double medianDays) {
    /** The chart of the figures whose names begin with its own. */
    static ReportChart among(String chart, List<ReportFigure> all, @Nullable Double medianDays, Messages messages) {
        return new ReportChart(
                chart,
                messages.say("reports.chart." + chart),
                all.stream()
                        .filter(figure -> figure.figure().startsWith(chart + "."))
                        .toList(),
                medianDays);
    }

    /** Of the longest bar. A bar for one case among thousands can still be seen. */
    public long percent(ReportFigure figure) {
        long most = figures.stream().mapToLong(ReportFigure::count).max().orElse(0);
        return figure.count() == 0 ? 0 : Math.max(1, 100 * figure.count() / most);
    }
}
