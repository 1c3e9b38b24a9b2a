package org.esimdesk.engineering.tracks.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnNames;

/** The words of a log's headings and cells, in the ITU's languages, from {@code log-words.properties}. */
public final class LogHeadings {

    private static final Properties WORDS = load();
    private static final ColumnNames<LogColumn> NAMES = ColumnNames.of(
                    Arrays.stream(LogColumn.values())
                            .filter(column -> WORDS.containsKey(Names.kebab(column)))
                            .collect(Collectors.toMap(column -> column, column -> words(Names.kebab(column)))),
                    Stream.of(
                                    words("qualifiers"),
                                    words("utc"),
                                    words("local"),
                                    Arrays.stream(LogUnit.values())
                                            .flatMap(unit -> unit.spellings().stream())
                                            .toList())
                            .flatMap(List::stream)
                            .toList())
            .alsoWithinHeadings(List.of(
                    LogColumn.LATITUDE,
                    LogColumn.LONGITUDE,
                    LogColumn.ZONE,
                    LogColumn.TIME,
                    LogColumn.DATE,
                    LogColumn.ALTITUDE,
                    LogColumn.FREQUENCY,
                    LogColumn.POWER,
                    LogColumn.POSITION,
                    LogColumn.SHIP_TYPE,
                    LogColumn.SHIP_LENGTH,
                    LogColumn.MUTED,
                    LogColumn.TRANSMITTING,
                    LogColumn.ID));

    private LogHeadings() {}

    public static ColumnNames<LogColumn> names(ReadingOptions options) {
        ColumnNames<LogColumn> names = NAMES;
        for (ReadingOptions.NamedColumn named : options.columns()) {
            names = names.with(named.column(), named.heading());
        }
        return names;
    }

    public static List<LogColumn> missing(Set<LogColumn> found) {
        return Stream.of(LogColumn.TIME, LogColumn.LATITUDE, LogColumn.LONGITUDE)
                .filter(column -> !found.contains(column)
                        && !found.contains(column == LogColumn.TIME ? LogColumn.DATE : LogColumn.POSITION))
                .toList();
    }

    /** The words of these lists in the file, as identifier keys. */
    public static Set<String> keys(String... lists) {
        return Arrays.stream(lists)
                .flatMap(list -> words(list).stream())
                .map(TypedText::identifierKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The lists whose names begin so, by the rest of their names. */
    static Map<String, Set<String>> lists(String prefix) {
        return WORDS.stringPropertyNames().stream()
                .filter(list -> list.startsWith(prefix))
                .collect(Collectors.toMap(list -> list.substring(prefix.length()), LogHeadings::keys));
    }

    private static List<String> words(String list) {
        return List.of(requireNonNull(WORDS.getProperty(list), list).split(" *, *", -1));
    }

    private static Properties load() {
        try (InputStream file = requireNonNull(LogHeadings.class.getResourceAsStream("/log-words.properties"))) {
            Properties words = new Properties();
            words.load(new InputStreamReader(file, UTF_8));
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
