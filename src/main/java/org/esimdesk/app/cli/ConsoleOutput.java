package org.esimdesk.app.cli;

import java.util.function.LongConsumer;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.refusal.Phrase;
import picocli.CommandLine.ExitCode;

/** Prints what a command has to say: results on standard output, and progress on standard error. */
final class ConsoleOutput {
    private ConsoleOutput() {}

    static void say(String key, Object... arguments) {
        System.out.println(Messages.ENGLISH.say(Phrase.of(key, arguments)));
    }

    static LongConsumer progress(String key) {
        return done -> System.err.println(Messages.ENGLISH.say(Phrase.of(key, done)));
    }

    /** Lists what was found under a heading, and returns the exit status for a check that failed. */
    static int failed(String heading, AuditFindings findings) {
        say(heading);
        findings.all().forEach(finding -> System.out.println("- " + Messages.ENGLISH.say(finding)));
        return ExitCode.SOFTWARE;
    }
}
