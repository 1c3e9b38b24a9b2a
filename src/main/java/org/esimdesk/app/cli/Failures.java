package org.esimdesk.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.boot.web.server.PortInUseException;
import picocli.CommandLine.ExitCode;

/** Says in one line why a command could not be carried out. */
final class Failures {
    private Failures() {}

    /** Returns the exit status. */
    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof Refusal refusal) {
            err.println(Messages.ENGLISH.say(
                    refusal.errors().isEmpty()
                            ? refusal.phrase()
                            : refusal.errors().get(0).phrase()));
            return ExitCode.USAGE;
        }
        if (failure instanceof PortInUseException busy) {
            return report(Refusal.conflict("port-in-use", String.valueOf(busy.getPort())), err);
        }
        Throwable cause = failure.getCause();
        if (cause != null) {
            return report(cause, err);
        }
        String why = requireNonNullElse(failure.getMessage(), failure.toString());
        err.println(Messages.ENGLISH.say(Phrase.of("cli.failed", why.replaceAll("\\s+", " "))));
        return ExitCode.SOFTWARE;
    }
}
