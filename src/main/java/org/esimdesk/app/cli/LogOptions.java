package org.esimdesk.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.reading.ReadingProgress;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that reads a position log. */
final class LogOptions {

    private static final int ROWS_SHOWN = 20;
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

    @Option(names = "--date", paramLabel = "DATE", description = "The first day of an NMEA log that has no dates.")
    @Nullable
    String date;

    @Option(names = "--terminal", paramLabel = "NAME", description = "The terminal of a log that names none.")
    @Nullable
    String terminal;

    @Option(
            names = "--column",
            paramLabel = "MEANING=HEADING",
            description = "A column under another name, such as latitude=Breite. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--list-set-aside",
            description = "List every row that was set aside, not only the first " + ROWS_SHOWN + ".")
    boolean listAll;

    /** Reads the log and tells standard error how. Its refusals name the file, and the flag that would settle them. */
    PositionLog read(Path file, @Nullable EsimKind kind) {
        ReadingOptions options = options(kind);
        PositionLog log;
        try {
            log = PositionLog.read(file, options, progress());
        } catch (Refusal refusal) {
            boolean named =
                    refusal.errors().stream().anyMatch(error -> error.code().equals("file-unreadable"));
            throw named ? refusal : Refusal.unreadable("in-file", file, advice(refusal));
        }
        print(log);
        return log;
    }

    private ReadingOptions options(@Nullable EsimKind kind) {
        ReadingOptions options = kind == null ? ReadingOptions.NONE : ReadingOptions.NONE.withKind(kind);
        options = with(options, "dateOrder", dateOrder);
        options = with(options, "altitudeUnit", altitudeUnit);
        options = with(options, "frequencyUnit", frequencyUnit);
        options = with(options, "powerUnit", powerUnit);
        options = with(options, "decimalSign", decimalSign);
        options = with(options, "zone", zone);
        options = with(options, "encoding", encoding);
        options = with(options, "date", date);
        options = with(options, "terminal", terminal);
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
                    "in-file", flag(error), error.choices().isEmpty() ? error.phrase() : choose(error.phrase(), error));
        }
    }

    private static Phrase advice(Refusal refusal) {
        if (refusal.errors().isEmpty()) {
            return refusal.phrase();
        }
        FieldError error = refusal.errors().get(0);
        if (!error.choices().isEmpty()) {
            return choose(Phrase.of("log-question." + Names.kebab(error.field())), error);
        } else if (error.code().equals("columns-missing")) {
            return Phrase.of("cli.log-name-columns", error.phrase());
        }
        return error.field().isEmpty() ? error.phrase() : Phrase.of("cli.log-see-flag", error.phrase(), flag(error));
    }

    private static Phrase choose(Phrase question, FieldError error) {
        return Phrase.of(
                "cli.log-choose",
                question,
                error.choices().stream()
                        .map(choice -> flag(error) + "=" + choice.value())
                        .toList());
    }

    private static String flag(FieldError error) {
        return "--" + Names.kebab(error.field());
    }

    private static ReadingProgress progress() {
        AtomicLong told = new AtomicLong();
        return (share, rows) -> {
            if (rows >= told.get() + PROGRESS_ROWS) {
                told.set(rows);
                say(Phrase.of("cli.log-progress", rows));
            }
        };
    }

    private void print(PositionLog log) {
        ReadingReport report = log.report();
        for (FileReading file : report.files()) {
            file.sentences()
                    .forEach(sentence -> say(
                            file.name().isEmpty() ? sentence : Phrase.of("reading.in-file", file.name(), sentence)));
        }
        report.sentences().forEach(LogOptions::say);
        if (listAll) {
            log.setAside(row -> say(row.phrase()));
        } else {
            report.listed().stream().limit(ROWS_SHOWN).forEach(row -> say(row.phrase()));
            if (report.setAside() > ROWS_SHOWN) {
                say(Phrase.of("cli.log-more-rows", report.setAside() - ROWS_SHOWN));
            }
        }
    }

    private static void say(Phrase phrase) {
        System.err.println(Messages.ENGLISH.say(phrase));
    }
}
