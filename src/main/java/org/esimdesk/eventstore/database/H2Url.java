package org.esimdesk.eventstore.database;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** A JDBC URL of H2, whether it is the data folder's or one that the settings give. */
public record H2Url(String text) {
    private static final String SCHEME = "jdbc:h2:";

    /** Without this file system, H2 closes the database for good when a thread is interrupted. */
    private static final String RETRYING = "retry:";

    /** With a delay, H2 writes from a thread of its own, behind the back of {@link H2}. No URL may change this. */
    private static final String NO_DELAY = "WRITE_DELAY=0";

    /** H2 would close the database at exit, while requests are still running. */
    private static final String STAYS_OPEN = "DB_CLOSE_ON_EXIT=FALSE";

    /**
     * A command uses more than the 8 statements that H2 would keep parsed, and more index pages than fit in its 16 MB.
     * Every write is synced, so old pages need not be kept for 45 seconds.
     */
    private static final List<String> TUNING =
            List.of("QUERY_CACHE_SIZE=128", "CACHE_SIZE=65536", "RETENTION_TIME=1000");

    public static boolean isOne(String url) {
        return url.startsWith(SCHEME);
    }

    boolean onServer() {
        return name().startsWith("tcp:") || name().startsWith("ssl:");
    }

    /** Where the file is, if this process opens it. */
    Optional<Path> folder() {
        String file = name().replaceFirst("^(\\w{2,}:)+", "")
                .replaceFirst("^~", Matcher.quoteReplacement(System.getProperty("user.home")));
        return inFile() ? Optional.ofNullable(Path.of(file).toAbsolutePath().getParent()) : Optional.empty();
    }

    /** The URL to connect to. A file gets the settings that the portal relies on, beside those that it has. */
    public String completed() {
        if (!inFile()) {
            return text;
        }
        Map<String, String> settings = new LinkedHashMap<>();
        parts().skip(1).forEach(given -> settings.put(key(given), given));
        settings.put(key(NO_DELAY), NO_DELAY);
        // H2 refuses the two together.
        if (!settings.containsKey("AUTO_SERVER")) {
            settings.putIfAbsent(key(STAYS_OPEN), STAYS_OPEN);
        }
        TUNING.forEach(setting -> settings.putIfAbsent(key(setting), setting));
        String file = name().replaceFirst("^file:", "");
        return SCHEME + (file.contains(RETRYING) ? "" : RETRYING) + file + ";" + String.join(";", settings.values());
    }

    private boolean inFile() {
        return !onServer() && !name().startsWith("mem:") && !name().equals(".");
    }

    private String name() {
        return parts().findFirst().orElse("");
    }

    /** The database's name, and then its settings. A backslash keeps a semicolon inside a setting. */
    private Stream<String> parts() {
        return Stream.of(text.substring(SCHEME.length()).split("(?<!\\\\);", -1))
                .filter(part -> !part.isEmpty());
    }

    private static String key(String setting) {
        return setting.split("=", 2)[0].toUpperCase(Locale.ROOT);
    }
}
