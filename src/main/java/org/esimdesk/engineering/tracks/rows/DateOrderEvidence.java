package org.esimdesk.engineering.tracks.rows;

import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.YearPlace;
import org.jspecify.annotations.Nullable;

/** Counts the dates that show whether a file puts the day or the month first. The order is decided once all are read,
 * since the only telling date, such as 13/09, may come last. */
public final class DateOrderEvidence {

    /** A few mistyped dates do not outweigh the rest. */
    private static final int CLEAR_MAJORITY = 10;

    private static final long YEAR = 365 * TimeScanner.DAY;
    private static final int RECENT_YEARS = 8;

    private long dayFirstOnly;
    private long monthFirstOnly;
    private long either;
    /** Of the dates with a short year: the days that they are if it stands first, and if it stands last. */
    private final LongSummaryStatistics yearFirst = new LongSummaryStatistics();

    private final LongSummaryStatistics yearLast = new LongSummaryStatistics();

    void countShortYear(long ifFirst, long ifLast) {
        yearFirst.accept(ifFirst);
        yearLast.accept(ifLast);
    }

    /** 26/03/14 may be of 2026, unless some date is then impossible, lies ahead, or makes the log last for years. */
    private boolean yearMayBeFirst(@Nullable Instant now) {
        if (yearFirst.getCount() == 0 || yearFirst.getMin() == TimeScanner.NONE) {
            return false;
        }
        long longerBy = (yearFirst.getMax() - yearFirst.getMin()) - (yearLast.getMax() - yearLast.getMin());
        long age = (now == null ? yearLast.getMax() : now.toEpochMilli()) - yearFirst.getMax();
        boolean recent = age < RECENT_YEARS * YEAR && (now == null || age > -TimeScanner.DAY);
        return longerBy < -YEAR / 2 || (longerBy < YEAR / 2 && recent);
    }

    public void count(long dayFirst, long monthFirst) {
        if (monthFirst == TimeScanner.NONE) {
            dayFirstOnly++;
        } else if (dayFirst == TimeScanner.NONE) {
            monthFirstOnly++;
        } else {
            either++;
        }
    }

    /**
     * Gives each file its order: the user's, its layout's, its own dates', or that of the other files.
     *
     * @param whole false in a preview, which leaves the question open
     */
    public static void settle(List<LogFile> files, RawLog log, boolean whole) {
        DateOrderEvidence all = new DateOrderEvidence();
        for (LogFile file : files) {
            all.dayFirstOnly += file.dates.dayFirstOnly;
            all.monthFirstOnly += file.dates.monthFirstOnly;
        }
        for (LogFile file : files) {
            DateOrderEvidence own = file.dates;
            boolean open = log.options.yearPlace() == null && log.options.dateOrder() == null;
            if (whole && open && file.layout == LogLayout.OWN && own.yearMayBeFirst(log.options.now())) {
                throw ReadingOptions.question("yearPlace", List.of(YearPlace.values()));
            }
            if (own.dayFirstOnly + own.monthFirstOnly + own.either > 0) {
                file.dateOrder = Optional.ofNullable(log.options.dateOrder())
                        .or(() -> own.shown(file.layout))
                        .or(() -> own.dayFirstOnly + own.monthFirstOnly == 0
                                ? all.shown(LogLayout.OWN)
                                : Optional.empty())
                        .orElse(null);
                if (file.dateOrder == null && whole) {
                    throw ReadingOptions.question("dateOrder", List.of(DateOrder.values()));
                } else if (file.dateOrder == null) {
                    file.note(LogNote.DATE_ORDER_OPEN, file.headerLine);
                }
                apply(file, log);
            }
        }
    }

    private Optional<DateOrder> shown(LogLayout layout) {
        if (layout == LogLayout.DMA) {
            // Unless a spreadsheet has plainly turned them round.
            boolean turned = monthFirstOnly > CLEAR_MAJORITY * dayFirstOnly && monthFirstOnly * CLEAR_MAJORITY > either;
            return Optional.of(turned ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST);
        } else if (dayFirstOnly > CLEAR_MAJORITY * monthFirstOnly) {
            return Optional.of(DateOrder.DAY_FIRST);
        }
        return monthFirstOnly > CLEAR_MAJORITY * dayFirstOnly ? Optional.of(DateOrder.MONTH_FIRST) : Optional.empty();
    }

    private static void apply(LogFile file, RawLog log) {
        for (int row = file.firstRow; row < file.endRow(); row++) {
            long both = log.monthFirst.get(row);
            if (both != 0) {
                long time = log.fixes.time(row) ^ (file.dateOrder == DateOrder.MONTH_FIRST ? both : 0);
                log.fixes.setTime(row, time);
                if (time < TimeReader.FIRST_FIX) {
                    log.outcomes.setAside(
                            row, time == TimeScanner.NONE ? SetAsideReason.BAD_TIME : SetAsideReason.NO_FIX);
                }
            }
        }
    }
}
