package org.esimdesk.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that uses the store. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class StoreOptions {
    static final String FOOTER = "%nSpring's properties are taken too, as options or as environment variables:%n"
            + "  --server.port=8081  --spring.datasource.url=URL  SERVER_PORT=8081";

    private static final Pattern PROPERTY = Pattern.compile("(?s)--[\\w-]+(\\.[\\w\\[\\]-]+)+=.*");

    @Option(names = "--data-dir", paramLabel = "DIR", description = "The folder of the store. Default: ./data")
    @Nullable
    Path folder;

    private CommandSpec command;

    /** What picocli does not know is passed on to Spring. */
    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec owner) {
        command = owner;
        owner.parser().unmatchedArgumentsAllowed(true);
    }

    Launcher launcher() {
        return launcher(Path.of("data"));
    }

    Launcher launcher(Path usualFolder) {
        List<String> properties = command.commandLine().getUnmatchedArguments();
        for (String property : properties) {
            if (!PROPERTY.matcher(property).matches()) {
                throw new ParameterException(command.commandLine(), "Unknown option: '" + property + "'");
            }
        }
        return new Launcher(requireNonNullElse(folder, usualFolder), properties);
    }
}
