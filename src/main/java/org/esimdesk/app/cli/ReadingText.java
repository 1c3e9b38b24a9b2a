package org.esimdesk.app.cli;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/** Tells standard error how a log was read. */
final class ReadingText {

    static final int ROWS_SHOWN = 20;

    private ReadingText() {}

    /** @param listing the log, if every row that was set aside is to be listed */
    static void print(ReadingReport report, @Nullable PositionLog listing) {
        for (FileReading file : report.files()) {
            file.sentences()
                    .forEach(sentence -> say(
                            file.name().isEmpty() ? sentence : Phrase.of("reading.in-file", file.name(), sentence)));
        }
        printFirstRows(report);
        report.sentences().forEach(ReadingText::say);
        if (listing != null) {
            listing.setAside(row -> say(row.phrase()));
        } else {
            report.listed().stream().limit(ROWS_SHOWN).forEach(row -> say(row.phrase()));
            if (report.setAside() > ROWS_SHOWN) {
                say(Phrase.of("cli.log-more-rows", report.setAside() - ROWS_SHOWN));
            }
        }
        report.alternatives().forEach(ReadingText::offer);
        for (ReadingWarning warning : report.warnings()) {
            say(Phrase.of("screen.warning", warning.phrase()));
            // The command takes the kind from the station's file, so no flag gives it.
            warning.answers().stream()
                    .filter(answer -> !answer.option().equals("kind"))
                    .forEach(ReadingText::offer);
        }
    }

    /** An option as it can be pasted into a shell. */
    static String flag(String option, String value) {
        String flag = "--" + Names.kebab(option) + (value.contains("=") ? " " : "=");
        if (value.matches("[\\p{L}\\p{N}_=+:./-]+")) {
            return flag + value;
        }
        // Every shell takes double quotes, but a Unix shell expands some characters inside them.
        return value.matches("[^\"$`\\\\!]+")
                ? flag + '"' + value + '"'
                : flag + "'" + value.replace("'", "'\\''") + "'";
    }

    static void say(Phrase phrase) {
        System.err.println(Messages.ENGLISH.say(phrase));
    }

    private static void offer(ReadingWarning.OptionAnswer answer) {
        System.err.println("  "
                + Messages.ENGLISH.say(
                        Phrase.of("screen.offer", answer.label(), flag(answer.option(), answer.value()))));
    }

    private static void printFirstRows(ReadingReport report) {
        LogExcerpt excerpt = report.excerpt();
        if (excerpt != null && !excerpt.rows().isEmpty()) {
            say(Phrase.of("screen.as-written"));
            excerpt.rows()
                    .forEach(row -> System.err.println("  " + row.line() + ": " + String.join(" | ", row.cells())));
        }
        say(Phrase.of("screen.as-read"));
        for (ReadingReport.Sample sample : report.first()) {
            String values = Stream.of(
                            sample.id(),
                            sample.time().toString(),
                            plain(sample.lat(), ""),
                            plain(sample.lon(), ""),
                            plain(sample.altitudeM(), " m"),
                            plain(sample.frequencyMhz(), " MHz"),
                            plain(sample.powerDbw(), " dBW"),
                            sample.transmitter() == Track.Transmitter.UNKNOWN
                                    ? ""
                                    : Messages.ENGLISH.show(sample.transmitter()))
                    .filter(value -> !value.isEmpty())
                    .collect(Collectors.joining(" | "));
            System.err.println("  " + sample.line() + ": " + values);
        }
    }

    private static String plain(@Nullable Double value, String unit) {
        return value == null
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + unit;
    }
}
