package org.esimdesk.cli;

import java.util.function.LongConsumer;
import org.esimdesk.proofs.Findings;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.words.Words;
import picocli.CommandLine.ExitCode;

/** Prints what a command has to say: results on standard output, and progress on standard error. */
final class Report {
    private Report() {}

    static void say(String key, Object... arguments) {
        System.out.println(Words.ENGLISH.say(Phrase.of(key, arguments)));
    }

    static LongConsumer progress(String key) {
        return done -> System.err.println(Words.ENGLISH.say(Phrase.of(key, done)));
    }

    /** Lists what was found under a heading, and returns the exit status for a check that failed. */
    static int failed(String heading, Findings findings) {
        say(heading);
        findings.all().forEach(finding -> System.out.println("- " + Words.ENGLISH.say(finding)));
        return ExitCode.SOFTWARE;
    }
}
