package org.esimdesk.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.reading.ReadingProgress;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.eventstore.events.MovableClock;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that reads a position log. */
final class LogOptions {

    private static final int PROGRESS_ROWS = 2_000_000;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, for dates such as 07/09/2021.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--altitude-unit",
            paramLabel = "UNIT",
            description = "metres, feet, kilometres or flight-level, where the header does not say.")
    @Nullable
    String altitudeUnit;

    @Option(
            names = "--frequency-unit",
            paramLabel = "UNIT",
            description = "MHz, GHz, kHz or Hz, where the header does not say.")
    @Nullable
    String frequencyUnit;

    @Option(
            names = "--power-unit",
            paramLabel = "UNIT",
            description = "dBW, dBm or watts, where the header does not say.")
    @Nullable
    String powerUnit;

    @Option(names = "--decimal-sign", paramLabel = "SIGN", description = "point or comma, for numbers such as 35,000.")
    @Nullable
    String decimalSign;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, such as Europe/Oslo or +04:00. Default: UTC")
    @Nullable
    String zone;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The log's encoding, such as windows-1256, if it is guessed wrongly.")
    @Nullable
    String encoding;

    @Option(names = "--date", paramLabel = "DATE", description = "The first day of a log that has times but no dates.")
    @Nullable
    String date;

    @Option(names = "--terminal", paramLabel = "NAME", description = "The terminal of a log that names none.")
    @Nullable
    String terminal;

    @Option(
            names = "--column",
            paramLabel = "MEANING=HEADING",
            description =
                    "What a column means, such as latitude=Breite, terminal=#2 or unused=Carrier. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--year-place", paramLabel = "PLACE", description = "first or last, for dates such as 26/03/14.")
    @Nullable
    String yearPlace;

    @Option(names = "--epoch", paramLabel = "EPOCH", description = "unix or gps, for times that are counts of seconds.")
    @Nullable
    String epoch;

    @Option(
            names = "--week-rollover",
            paramLabel = "CHOICE",
            description = "correct or keep, for GPS dates that are 1,024 weeks early.")
    @Nullable
    String weekRollover;

    @Option(
            names = "--coordinate-order",
            paramLabel = "ORDER",
            description = "latitude-first or longitude-first, for two coordinates in one cell.")
    @Nullable
    String coordinateOrder;

    @Option(
            names = "--place-correction",
            paramLabel = "CHANGE",
            description = "none, swap, negate-latitude, negate-longitude or negate-both, for every position.")
    @Nullable
    String placeCorrection;

    @Option(names = "--ais", paramLabel = "WHOSE", description = "own-ship or traffic, for an NMEA log that has both.")
    @Nullable
    String ais;

    @Option(
            names = "--list-set-aside",
            description = "List every row that was set aside, not only the first " + ReadingText.ROWS_SHOWN + ".")
    boolean listAll;

    /** @param report with the warnings about the tracks */
    record CheckedLog(PositionLog log, ReadingReport report) implements AutoCloseable {
        @Override
        public void close() {
            log.close();
        }
    }

    /** Reads the log and tells standard error how. Its refusals name the file, and the flag that would settle them. */
    CheckedLog read(Path file, EsimKind kind) {
        ReadingOptions options = options(kind);
        ConsoleProgress progress = new ConsoleProgress();
        PositionLog log;
        try {
            log = PositionLog.read(file, options, progress);
        } catch (Refusal refusal) {
            boolean named =
                    refusal.errors().stream().anyMatch(error -> error.code().equals("file-unreadable"));
            throw named ? refusal : Refusal.unreadable("in-file", file, LogAdvice.on(refusal, progress.excerpt));
        }
        ReadingReport report = log.checkedReport(Atlas.builtIn(), track -> kind);
        ReadingText.print(report, listAll ? log : null);
        return new CheckedLog(log, report);
    }

    private ReadingOptions options(EsimKind kind) {
        ReadingOptions options = ReadingOptions.NONE.withKind(kind).at(new MovableClock().instant());
        options = with(options, "dateOrder", dateOrder);
        options = with(options, "altitudeUnit", altitudeUnit);
        options = with(options, "frequencyUnit", frequencyUnit);
        options = with(options, "powerUnit", powerUnit);
        options = with(options, "decimalSign", decimalSign);
        options = with(options, "zone", zone);
        options = with(options, "encoding", encoding);
        options = with(options, "date", date);
        options = with(options, "terminal", terminal);
        options = with(options, "yearPlace", yearPlace);
        options = with(options, "epoch", epoch);
        options = with(options, "weekRollover", weekRollover);
        options = with(options, "coordinateOrder", coordinateOrder);
        options = with(options, "placeCorrection", placeCorrection);
        options = with(options, "ais", ais);
        for (String column : columns) {
            options = with(options, "column", column);
        }
        return options;
    }

    private static ReadingOptions with(ReadingOptions options, String option, @Nullable String value) {
        try {
            return value == null ? options : options.with(option, value);
        } catch (Refusal refusal) {
            FieldError error = refusal.errors().get(0);
            throw Refusal.unreadable(
                    "in-file",
                    "--" + Names.kebab(option),
                    error.choices().isEmpty() ? error.phrase() : LogAdvice.withChoices(error.phrase(), error));
        }
    }

    private static final class ConsoleProgress implements ReadingProgress {
        private long reported;
        private @Nullable LogExcerpt excerpt;

        @Override
        public void reached(double share, long rows) {
            if (rows >= reported + PROGRESS_ROWS) {
                reported = rows;
                ReadingText.say(Phrase.of("cli.log-progress", rows));
            }
        }

        @Override
        public void began(LogExcerpt firstRows) {
            excerpt = firstRows;
        }
    }
}
