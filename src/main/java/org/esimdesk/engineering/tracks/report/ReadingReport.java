package org.esimdesk.engineering.tracks.report;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * How a log was read. Always {@code rows = accepted + merged + setAside}.
 *
 * @param whole false for a preview that stopped before the end
 * @param files one for each log in an archive, or sheet in a workbook
 * @param skipped the files and sheets that hold no log
 * @param conflicts merged rows that disagreed on altitude, state, frequency or power
 * @param listed the first {@link LogLimits#LISTED_ROWS} rows set aside
 * @param first the first few positions in the order of the file
 * @param hiddenSheets those of a workbook, which were passed over
 * @param sketch a few points of the first tracks, each a latitude and a longitude, for a small map
 * @param excerpt of the first file; null in a report that was stored without one
 */
public record ReadingReport(
        boolean whole,
        List<FileReading> files,
        List<String> skipped,
        long rows,
        long accepted,
        long merged,
        long conflicts,
        long setAside,
        List<ReasonCount> reasons,
        List<SetAsideRow> listed,
        int terminals,
        @Nullable Instant from,
        @Nullable Instant to,
        List<Sample> first,
        List<String> hiddenSheets,
        List<ReadingWarning> warnings,
        List<TrackSketch> sketch,
        @Nullable LogExcerpt excerpt) {

    /** A report of storage format 1 lacks the lists that were added later. */
    public ReadingReport {
        hiddenSheets = requireNonNullElse(hiddenSheets, List.of());
        warnings = requireNonNullElse(warnings, List.of());
        sketch = requireNonNullElse(sketch, List.of());
    }

    /** How many rows were set aside for one reason. */
    public record ReasonCount(SetAsideReason reason, long rows) {}

    /**
     * @param file empty unless the log is in an archive or a workbook
     * @param cell the text that could not be read, if that was the reason
     */
    public record SetAsideRow(
            String file,
            long line,
            SetAsideReason reason,
            @Nullable String cell) {

        public Phrase phrase() {
            Phrase row = cell == null
                    ? Phrase.of("reading.set-aside-row", String.valueOf(line), reason)
                    : Phrase.of("reading.set-aside-cell", String.valueOf(line), reason, cell);
            return file.isEmpty() ? row : Phrase.of("reading.in-file", file, row);
        }
    }

    public record TrackSketch(String id, List<List<Double>> points) {

        private static final int MOST_POINTS = 60;

        public static TrackSketch of(Track track) {
            int count = Math.min(track.size(), MOST_POINTS);
            return new TrackSketch(
                    track.id(),
                    IntStream.range(0, count)
                            .map(i -> (int) ((long) i * (track.size() - 1) / Math.max(1, count - 1)))
                            .mapToObj(i -> List.of(
                                    Math.round(track.latitude(i) * 1e4) / 1e4,
                                    Math.round(track.longitude(i) * 1e4) / 1e4))
                            .toList());
        }
    }

    /** A position as it was read. */
    public record Sample(
            long line,
            String id,
            Instant time,
            double lat,
            double lon,
            @Nullable Double altitudeM,
            Track.Transmitter transmitter,
            @Nullable Double frequencyMhz,
            @Nullable Double powerDbw) {}

    public ReadingReport withWarnings(List<ReadingWarning> more) {
        List<ReadingWarning> all =
                Stream.concat(warnings.stream(), more.stream()).toList();
        return new ReadingReport(
                whole,
                files,
                skipped,
                rows,
                accepted,
                merged,
                conflicts,
                setAside,
                reasons,
                listed,
                terminals,
                from,
                to,
                first,
                hiddenSheets,
                all,
                sketch,
                excerpt);
    }

    /** The options that would undo what was assumed, apart from those that a warning offers. */
    public List<ReadingWarning.OptionAnswer> alternatives() {
        return files.stream()
                .flatMap(file -> file.alternatives().stream())
                .distinct()
                .filter(answer ->
                        warnings.stream().noneMatch(warning -> warning.answers().contains(answer)))
                .toList();
    }

    /** The totals in sentences. {@link FileReading#sentences} tells how each file was read. */
    public List<Phrase> sentences() {
        List<Phrase> sentences = new ArrayList<>();
        if (!whole) {
            sentences.add(Phrase.of("reading.start-only"));
        }
        if (!skipped.isEmpty()) {
            sentences.add(Phrase.of("reading.skipped", skipped));
        }
        if (!hiddenSheets.isEmpty()) {
            sentences.add(Phrase.of("reading.hidden-sheets", hiddenSheets));
        }
        sentences.add(Phrase.of("reading.rows", rows, accepted, merged, setAside));
        if (from != null && to != null) {
            sentences.add(Phrase.of("reading.period", terminals, from, to));
        }
        if (conflicts > 0) {
            sentences.add(Phrase.of("reading.conflicts", conflicts));
        }
        for (ReasonCount count : reasons) {
            sentences.add(Phrase.of("reading.set-aside", count.reason(), count.rows()));
        }
        return List.copyOf(sentences);
    }
}
