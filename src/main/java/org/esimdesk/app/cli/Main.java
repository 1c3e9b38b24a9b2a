package org.esimdesk.app.cli;

import java.util.Arrays;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The program. Its exit status is 0 when all is well, 1 when something failed, and 2 for bad input or usage. */
@Command(
        name = "esim-desk",
        description = "A portal for administrations that authorize earth stations in motion (ITU Resolution 169).",
        synopsisSubcommandLabel = "[COMMAND]",
        subcommands = {
            Serve.class,
            Check.class,
            Screen.class,
            Verify.class,
            Audit.class,
            RebuildViews.class,
            WriteBackup.class,
            RestoreBackup.class,
            ResetLink.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        int status = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, command.getErr()))
                .execute(withCommand(args));
        // After a successful "serve", the web server's threads keep the process alive.
        if (status != 0) {
            System.exit(status);
        }
    }

    private static String[] withCommand(String[] args) {
        boolean named = args.length > 0 && (!args[0].startsWith("-") || args[0].matches("-h|--help"));
        return named
                ? args
                : Stream.concat(Stream.of("serve"), Arrays.stream(args)).toArray(String[]::new);
    }
}
