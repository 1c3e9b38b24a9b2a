package org.esimdesk.engineering.screening;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingOptions;

/** Real logs, which are not part of the project. What reads them is skipped where their folder is absent. */
public final class PublicLogs {
    public static final Path FOLDER =
            Optional.ofNullable(System.getenv("ESIM_DESK_LOGS")).map(Path::of).orElse(Path.of("..", "shared", "logs"));

    private PublicLogs() {}

    public static boolean present() {
        return Files.isDirectory(FOLDER);
    }

    /** Of the files whose names begin with {@code ship} or {@code flight}. */
    public static List<Track> tracks(String prefix) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .flatMap(file -> PositionLog.read(file, ReadingOptions.NONE).tracks().stream())
                    .toList();
        }
    }
}
