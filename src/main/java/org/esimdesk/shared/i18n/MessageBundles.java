package org.esimdesk.shared.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.parties.Language;

/** The message bundles: {@code messages/MODULE/SUBJECT_LANGUAGE.properties}, in ICU's message format. */
public final class MessageBundles {

    public static final List<String> SUBJECTS = List.of(
            "shared/refusals",
            "shared/fields",
            "engineering/stations",
            "engineering/tracks",
            "engineering/screening",
            "web/layout",
            "web/letters",
            "users/accounts",
            "users/notifications",
            "registers/registers",
            "registers/filings",
            "registers/agreements",
            "registers/imports",
            "cases/cases",
            "cases/shortcuts",
            "cases/actions",
            "monitoring/positions",
            "oversight/trail",
            "oversight/statistics");

    /** The command line speaks English alone, so these need no translation. */
    private static final String COMMANDS = "app/commands_en";

    private static final Map<Language, Map<String, String>> PATTERNS = new ConcurrentHashMap<>();

    private static final Map<Message, MessageFormat> FORMATS = new ConcurrentHashMap<>();

    private record Message(Language language, String pattern) {}

    private MessageBundles() {}

    public static Map<String, String> patterns(Language language) {
        return PATTERNS.computeIfAbsent(language, MessageBundles::load);
    }

    static String format(Language language, String pattern, Map<String, Object> arguments) {
        // The ITU's Arabic texts use Western digits.
        MessageFormat format = FORMATS.computeIfAbsent(
                new Message(language, pattern),
                unused -> new MessageFormat(pattern, new ULocale(language.tag() + "@numbers=latn")));
        synchronized (format) {
            return format.format(arguments);
        }
    }

    private static Map<String, String> load(Language language) {
        Properties patterns = new Properties();
        Stream<String> translated = SUBJECTS.stream().map(subject -> subject + "_" + language.tag());
        for (String file : Stream.concat(translated, Stream.of(COMMANDS)).toList()) {
            String name = "/messages/" + file + ".properties";
            try (InputStream bundle = requireNonNull(MessageBundles.class.getResourceAsStream(name), name)) {
                patterns.load(new InputStreamReader(bundle, UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return patterns.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(key -> key, patterns::getProperty));
    }
}
