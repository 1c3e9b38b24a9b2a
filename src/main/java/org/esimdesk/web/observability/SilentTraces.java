package org.esimdesk.web.observability;

import java.io.IOException;
import java.sql.SQLException;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.boot.logging.StackTracePrinter;
import org.springframework.boot.logging.StandardStackTracePrinter;

/** Stack traces without their messages: a database or a parser quotes the text that it failed on. */
public final class SilentTraces implements StackTracePrinter {

    private final StackTracePrinter printer =
            StandardStackTracePrinter.rootFirst().withMaximumThrowableDepth(40).withFormatter(SilentTraces::name);

    @Override
    public void printStackTrace(Throwable failure, Appendable out) throws IOException {
        printer.printStackTrace(failure, out);
    }

    private static String name(Throwable failure) {
        String type = failure.getClass().getName();
        if (failure instanceof SQLException sql) {
            return type + " " + sql.getSQLState();
        }
        return failure instanceof Refusal refusal ? type + " " + refusal.code() : type;
    }
}
