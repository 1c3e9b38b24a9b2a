package org.esimdesk.engineering.tracks.reading;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.ColumnMemory;
import org.esimdesk.engineering.tracks.SetAsideReason;
import org.esimdesk.engineering.tracks.ShipParticulars;
import org.esimdesk.engineering.tracks.StoredTrack;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.cleaning.TrackMaker;
import org.esimdesk.engineering.tracks.json.JsonLog;
import org.esimdesk.engineering.tracks.nmea.NmeaLog;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.engineering.tracks.rows.DateOrderEvidence;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.RawLog;
import org.esimdesk.engineering.tracks.rows.RowOutcomes;
import org.esimdesk.engineering.tracks.rows.WeekRollovers;
import org.esimdesk.engineering.tracks.tables.TableLog;
import org.esimdesk.engineering.tracks.xml.GpxLog;
import org.esimdesk.engineering.tracks.xml.KmlLog;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.SafeXml;
import org.esimdesk.shared.tabular.TableSource;
import org.esimdesk.shared.tabular.TableSources;
import org.esimdesk.shared.tabular.TextHints;
import org.esimdesk.shared.tabular.TextSource;
import org.esimdesk.shared.tabular.UnsuitableFile;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** One reading of one file, from its bytes to its tracks. */
final class LogReading {

    /** The rest of the time goes to sorting and judging. */
    private static final double PARSING_SHARE = 0.8;

    private static final int SKETCHED_TRACKS = 100;
    private static final Pattern XML = Pattern.compile("(\\s|```\\w*)*+<[?!\\p{L}]");

    /** What a spreadsheet leaves of a count of milliseconds: 1.77348E+12. */
    private static final Pattern ROUNDED = Pattern.compile("(?i)\\d[.,]\\d+e\\+?\\d+");

    private final RawLog log;
    private final ColumnMemory kept;
    private final ColumnMemory working;
    private final ReadingProgress progress;
    private final List<LogFile> files = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private double reported;
    private final List<String> hiddenSheets = new ArrayList<>();
    private @Nullable LogExcerpt excerpt;

    private LogReading(RawLog log, ColumnMemory kept, ColumnMemory working, ReadingProgress progress) {
        this.log = log;
        this.kept = kept;
        this.working = working;
        this.progress = progress;
    }

    static PositionLog read(Path path, ReadingOptions options, int wantedRows, ReadingProgress progress) {
        ColumnMemory kept = new ColumnMemory();
        try (ColumnMemory working = new ColumnMemory()) {
            LogReading reading =
                    new LogReading(new RawLog(options, kept, working, wantedRows), kept, working, progress);
            reading.parse(path);
            return reading.finish();
        } catch (RuntimeException e) {
            kept.close();
            throw Thread.currentThread().isInterrupted() ? new CancellationException() : e;
        }
    }

    private void parse(Path path) {
        String encoding = log.options.encoding();
        TextHints hints =
                LogHeadings.names(log.options).hints(encoding == null ? null : ReadingOptions.charset(encoding));
        try {
            TableSources.each(
                    path,
                    hints,
                    share -> advance(share * PARSING_SHARE),
                    this::parse,
                    name -> skipped.add(LogFile.printable(name)),
                    name -> hiddenSheets.add(LogFile.printable(name)));
        } catch (PreviewEnded preview) {
            // The rest of the file is not wanted.
        }
    }

    private void parse(TableSource source) throws IOException {
        LogFile file = new LogFile(source.name(), log);
        if (source instanceof TextSource text) {
            parseText(file, text);
            file.encoding = text.encoding().name();
            if (text.encodingGuessed()) {
                file.note(LogNote.ENCODING_GUESSED, 1);
            }
        } else {
            file.format = LogFormat.XLSX;
            TableLog.read(file, source, this::show);
        }
        file.finish();
        files.add(file);
        if (!log.wantsMore()) {
            throw new PreviewEnded();
        }
    }

    private void parseText(LogFile file, TextSource text) throws IOException {
        if (XML.matcher(text.head()).lookingAt()) {
            SafeXml xml = new SafeXml(text);
            switch (xml.next() ? xml.name() : "") {
                case "gpx" -> GpxLog.read(file, xml);
                case "kml", "document" -> KmlLog.read(file, xml);
                default -> throw new UnsuitableFile(Refusal.unreadable("file-other-xml"));
            }
        } else if (JsonLog.isIn(text.head())) {
            JsonLog.read(file, text, this::show, () -> advance(reported));
            return;
        } else if (NmeaLog.isIn(text.head())) {
            NmeaLog.read(file, text);
        } else {
            TableLog.read(file, text, this::show);
            return;
        }
        show(LogExcerpt.ofLines(text.head(), firstRows(file.firstRow).mapToLong(log.outcomes::line)));
    }

    /** Keeps the excerpt of the first file that is a log, or until there is one, that of the last that was tried. */
    private void show(LogExcerpt rows) {
        if (files.isEmpty()) {
            excerpt = rows;
            progress.began(rows);
        }
    }

    private IntStream firstRows(int from) {
        return IntStream.range(from, log.outcomes.size())
                .filter(log.outcomes::isKept)
                .limit(LogLimits.SHOWN_ROWS);
    }

    private PositionLog finish() {
        boolean whole = log.wantsMore();
        DateOrderEvidence.settle(files, log, whole);
        WeekRollovers.correct(files, log);
        files.forEach(this::settleUnnamed);
        List<ReadingReport.Sample> samples = firstRows(0).mapToObj(this::sample).toList();
        TrackMaker maker =
                new TrackMaker(log, kept, working, share -> advance(PARSING_SHARE + share * (1 - PARSING_SHARE)));
        List<Track> tracks = maker.tracks(speedLimitedAs(), this::noteSpike);
        List<FileReading> readings = files.stream().map(LogFile::reading).toList();
        ReadingReport report = report(whole, readings, tracks, maker.conflicts(), samples);
        if (tracks.isEmpty() && whole) {
            throw whyEmpty(report);
        }
        progress.reached(1, report.rows());
        return new PositionLog(tracks, report, log.outcomes, kept, new SenseCheck(log.options, maker.flights()));
    }

    /** An aircraft's layout shows the kind, whatever was said; AIS shows it where nothing was. */
    private @Nullable EsimKind speedLimitedAs() {
        if (files.stream().anyMatch(file -> file.layout.isOfAircraft())) {
            return EsimKind.AERONAUTICAL;
        }
        boolean ais = files.stream().allMatch(file -> file.format == LogFormat.AIS);
        return log.options.kind() == null && ais ? EsimKind.MARITIME : log.options.kind();
    }

    private void noteSpike(int row) {
        int file = 0;
        while (files.get(file).endRow() <= row) {
            file++;
        }
        files.get(file).note(LogNote.ALTITUDE_SPIKES, log.outcomes.line(row));
    }

    private Refusal whyEmpty(ReadingReport report) {
        if (report.listed().isEmpty()) {
            return Refusal.unreadable("log-no-rows");
        } else if (log.outcomes.count(SetAsideReason.NO_TIME) > 0) {
            return Refusal.unreadable("log-ais-no-times", log.outcomes.count(SetAsideReason.NO_TIME));
        }
        ReadingReport.SetAsideRow first = report.listed().get(0);
        boolean rounded = first.reason() == SetAsideReason.BAD_TIME
                && ROUNDED.matcher(requireNonNullElse(first.cell(), "")).matches();
        return Refusal.unreadable(
                "log-no-positions",
                report.rows(),
                rounded ? Phrase.of("reading.rounded-time", first.phrase()) : first.phrase(),
                report.reasons().stream()
                        .map(count -> Phrase.of("reading.reason-count", count.reason(), count.rows()))
                        .toList());
    }

    /** Several nameless logs in one archive may be several ships, so each is called after its file. */
    private void settleUnnamed(LogFile file) {
        String given = log.options.terminal();
        String own = files.size() > 1
                ? file.name.substring(Math.max(0, file.name.length() - LogLimits.NAME_CHARACTERS))
                : "";
        file.settleUnnamed(given == null || given.isEmpty() ? own : given, file.format == LogFormat.GPX);
    }

    private ReadingReport report(
            boolean whole,
            List<FileReading> readings,
            List<Track> tracks,
            long conflicts,
            List<ReadingReport.Sample> samples) {
        RowOutcomes outcomes = log.outcomes;
        List<ReadingReport.ReasonCount> reasons = Arrays.stream(SetAsideReason.values())
                .filter(reason -> outcomes.count(reason) > 0)
                .map(reason -> new ReadingReport.ReasonCount(reason, outcomes.count(reason)))
                .toList();
        long setAside =
                reasons.stream().mapToLong(ReadingReport.ReasonCount::rows).sum();
        List<ReadingReport.SetAsideRow> listed = new ArrayList<>();
        outcomes.list(readings, Math.min(setAside, LogLimits.LISTED_ROWS), listed::add);
        return new ReadingReport(
                whole,
                readings,
                List.copyOf(skipped),
                outcomes.size(),
                outcomes.kept(),
                outcomes.merged(),
                conflicts,
                setAside,
                reasons,
                List.copyOf(listed),
                tracks.size(),
                tracks.stream()
                        .map(track -> Instant.ofEpochMilli(track.epochMillis(0)))
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                tracks.stream()
                        .map(track -> Instant.ofEpochMilli(track.epochMillis(track.size() - 1)))
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                samples,
                List.copyOf(hiddenSheets),
                log.warnings(),
                tracks.stream()
                        .limit(SKETCHED_TRACKS)
                        .map(ReadingReport.TrackSketch::of)
                        .toList(),
                excerpt);
    }

    private ReadingReport.Sample sample(int row) {
        Track one = new StoredTrack("", List.of(), ShipParticulars.NONE, 0, log.fixes, row, 1);
        return new ReadingReport.Sample(
                log.outcomes.line(row),
                log.terminals.id(log.terminals.resolved(log.outcomes.terminal(row))),
                Instant.ofEpochMilli(one.epochMillis(0)),
                one.latitude(0),
                one.longitude(0),
                known(one.altitudeM(0)),
                one.transmitter(0),
                known(one.frequencyMhz(0)),
                known(one.powerDbw(0)));
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private void advance(double share) {
        if (progress.cancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (share >= reported + 0.01) {
            reported = share;
            progress.reached(share, log.outcomes.size());
        }
    }

    /** Thrown to end a preview. */
    private static final class PreviewEnded extends RuntimeException {
        PreviewEnded() {
            super(null, null, false, false);
        }
    }
}
