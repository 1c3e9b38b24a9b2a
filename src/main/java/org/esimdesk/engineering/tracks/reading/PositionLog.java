package org.esimdesk.engineering.tracks.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.tracks.ColumnMemory;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.engineering.tracks.rows.RowOutcomes;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * A file of positions, read into one track for each terminal. A long log lives mostly in a temporary file: closing it
 * frees that at once, and ends the use of its tracks.
 */
public final class PositionLog implements AutoCloseable {

    private final List<Track> tracks;
    private final ReadingReport report;
    private final RowOutcomes outcomes;
    private final ColumnMemory memory;

    private final SenseCheck sense;

    PositionLog(List<Track> tracks, ReadingReport report, RowOutcomes outcomes, ColumnMemory memory, SenseCheck sense) {
        this.sense = sense;
        this.tracks = tracks;
        this.report = report;
        this.outcomes = outcomes;
        this.memory = memory;
    }

    /**
     * Refuses a file that has no usable position. A refusal that an option would settle has the option's name as its
     * field.
     */
    public static PositionLog read(Path file, ReadingOptions options) {
        return read(file, options, ReadingProgress.NONE);
    }

    public static PositionLog read(Path file, ReadingOptions options, ReadingProgress progress) {
        return LogReading.read(file, options, Integer.MAX_VALUE, progress);
    }

    /** Reads the first {@link LogLimits#PREVIEW_ROWS} rows. If there are more, it leaves an unclear date order open. */
    public static ReadingReport preview(Path file, ReadingOptions options) {
        try (PositionLog start = LogReading.read(file, options, LogLimits.PREVIEW_ROWS, ReadingProgress.NONE)) {
            return start.report();
        }
    }

    /** The first rows as they are written, whether or not the log can be read; empty if not even they can. */
    public static Optional<LogExcerpt> excerpt(Path file, ReadingOptions options) {
        AtomicReference<@Nullable LogExcerpt> found = new AtomicReference<>();
        ReadingProgress keep = new ReadingProgress() {
            @Override
            public void reached(double share, long rows) {}

            @Override
            public void began(LogExcerpt excerpt) {
                found.set(excerpt);
            }
        };
        try {
            LogReading.read(file, options, LogLimits.SHOWN_ROWS, keep).close();
        } catch (Refusal unreadable) {
            // Reading the whole log will say why.
        }
        return Optional.ofNullable(found.get());
    }

    /** In the order in which the log first names them. None is empty, and any number of threads may read them. */
    public List<Track> tracks() {
        return tracks;
    }

    public ReadingReport report() {
        return report;
    }

    /**
     * The report, with a warning for whatever in the tracks does not make sense.
     *
     * @param kinds what each track's terminal is taken to be
     */
    public ReadingReport checkedReport(Atlas atlas, Function<Track, EsimKind> kinds) {
        return report.withWarnings(sense.warnings(report, tracks, atlas, kinds));
    }

    /** Every row that was set aside, in the order of the file. */
    public void setAside(Consumer<ReadingReport.SetAsideRow> each) {
        outcomes.list(report.files(), report.setAside(), each);
    }

    @Override
    public void close() {
        memory.close();
    }
}
