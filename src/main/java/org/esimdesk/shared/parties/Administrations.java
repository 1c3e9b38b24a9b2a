package org.esimdesk.shared.parties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;

/** The ITU's Member States and Palestine. Their names, in every language, come from the JDK. */
public final class Administrations {

    private static final List<String> LANGUAGES = List.of("ar", "en", "es", "fr", "ru", "zh");
    private static final int MOST_SUGGESTIONS = 8;
    private static final String LONG_VOWELS = "[اوي]";
    /** By country and language. The JDK looks each up afresh, which shows in a page of many. */
    private static final Map<List<Locale>, String> NAMES = new ConcurrentHashMap<>();

    private static final Map<Party, Locale> COUNTRIES = load();
    private static final Map<String, Party> BY_NAME = names();

    private Administrations() {}

    public static List<Party> all() {
        return List.copyOf(COUNTRIES.keySet());
    }

    public static String name(Party administration, Locale language) {
        Locale country = COUNTRIES.get(administration);
        return country == null
                ? administration.label()
                : NAMES.computeIfAbsent(List.of(country, language), both -> country.getDisplayCountry(language));
    }

    /** The party's symbol and its names in the ITU's languages, for a list's search. */
    public static String searchText(Party party) {
        return Stream.concat(
                        Stream.of(party.label()),
                        LANGUAGES.stream().map(language -> name(party, Locale.forLanguageTag(language))))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** By symbol, by name in any of the ITU's languages, or as pages show it: {@code Germany (D)}. */
    public static Optional<Party> find(String text) {
        String plain = TypedText.plain(text);
        Party symbol = new Party(plain.replaceFirst(".*[(（](\\w+)[)）]$", "$1").toUpperCase(Locale.ROOT));
        return COUNTRIES.containsKey(symbol)
                ? Optional.of(symbol)
                : Optional.ofNullable(BY_NAME.get(TypedText.identifierKey(plain)));
    }

    /** An administration or the Bureau; a part of a name is answered with the parties that it could mean. */
    public static Party read(String field, String text) {
        return find(text).orElseThrow(() -> {
            String part = TypedText.identifierKey(text);
            List<Choice> near = BY_NAME.entrySet().stream()
                    .filter(name -> part.length() > 2 && resembles(name.getKey(), part))
                    .map(Map.Entry::getValue)
                    .distinct()
                    .sorted()
                    .limit(MOST_SUGGESTIONS)
                    .map(party -> new Choice(party.id(), party))
                    .toList();
            return near.isEmpty() ? Refusal.invalid(field, "unknown-party", text) : Refusal.ambiguous(field, near);
        });
    }

    /** Arabic spells foreign names with their long vowels in different places, or without them. */
    private static boolean resembles(String name, String typed) {
        return name.contains(typed) || name.replaceAll(LONG_VOWELS, "").equals(typed.replaceAll(LONG_VOWELS, ""));
    }

    private static Map<String, Party> names() {
        Map<String, Party> names = new HashMap<>();
        for (String language : LANGUAGES) {
            COUNTRIES
                    .keySet()
                    .forEach(party ->
                            names.put(TypedText.identifierKey(name(party, Locale.forLanguageTag(language))), party));
        }
        Stream.of("Bureau", "BR", "Radiocommunication Bureau", "المكتب", "مكتب الاتصالات الراديوية")
                .forEach(name -> names.put(TypedText.identifierKey(name), Party.BUREAU));
        return Map.copyOf(names);
    }

    private static Map<Party, Locale> load() {
        try (InputStream table = requireNonNull(Administrations.class.getResourceAsStream("/administrations.csv"))) {
            Map<Party, Locale> countries = new TreeMap<>();
            new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .forEach(row -> countries.put(new Party(row[0]), Locale.forLanguageTag("und-" + row[1])));
            return countries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
