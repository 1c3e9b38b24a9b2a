package org.esimdesk.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import picocli.CommandLine;

/** One command, run in this process. */
record Run(int status, String output, String errors) {
    static Run of(Object command, Object... arguments) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, UTF_8));
        System.setErr(new PrintStream(errors, true, UTF_8));
        try {
            int status = new CommandLine(command)
                    .setExecutionExceptionHandler((failure, line, parsed) -> Failures.report(failure, line.getErr()))
                    .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
            return new Run(status, output.toString(UTF_8), errors.toString(UTF_8));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    /** Returns the result, or for status 2 the refusal. */
    String expect(int expected) {
        assertThat(status).as("%s%s", output, errors).isEqualTo(expected);
        return (expected == 2 ? errors : output).replaceAll("\\p{Cf}", "");
    }
}
