package org.esimdesk.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.app.cli.Launcher;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Portal;
import org.springframework.context.ConfigurableApplicationContext;

/** An installation with one cast of parties, on which the packaged jar is started as a node. */
public record Installed(Path folder, List<String> settings, Cast cast) {

    /** @param settings none for H2 */
    public static Installed in(Path folder, String... settings) throws IOException {
        Portal portal = Portal.on(Files.createDirectories(folder), settings);
        try {
            return new Installed(folder, List.of(settings), new Cast(portal));
        } finally {
            portal.stop();
        }
    }

    /** @param workFolder takes the node's output */
    public Jar startNode(Path workFolder) throws IOException {
        Stream<String> own = Stream.of("serve", "--data-dir=" + folder);
        return new Jar(workFolder, Stream.concat(own, settings.stream()).toArray(String[]::new));
    }

    public ConfigurableApplicationContext open() {
        return new Launcher(folder, settings).openStore();
    }
}
