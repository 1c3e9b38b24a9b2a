package org.esimdesk.engineering.tracks.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * The unit that a heading gives, as in "Altitude (100 ft)" or "Power (mW)".
 *
 * @param unit null if it gives none
 * @param scale what one of its numbers is in that unit; NaN if that could be meant either way, as in "dBm x10"
 */
record ScaledUnit(@Nullable LogUnit unit, double scale) {

    private static final Map<String, ScaledUnit> PREFIXED = Map.of(
            "kft", new ScaledUnit(LogUnit.FEET, 1e3),
            "hft", new ScaledUnit(LogUnit.FEET, 1e2),
            "dam", new ScaledUnit(LogUnit.METRES, 10),
            "dm", new ScaledUnit(LogUnit.METRES, 0.1),
            "cm", new ScaledUnit(LogUnit.METRES, 0.01),
            "mm", new ScaledUnit(LogUnit.METRES, 0.001),
            "mw", new ScaledUnit(LogUnit.WATTS, 0.001),
            "kw", new ScaledUnit(LogUnit.WATTS, 1e3));
    private static final Map<Pattern, String> IN_WORDS = Map.of(
            Pattern.compile("hundreds?|centaines|cientos|centenas|сот(ни|нях|ен)|مئات|百"), " 100 ",
            Pattern.compile("thousands?|milliers|miles de|тыс\\p{L}*|الاف|千(?!米|赫)|'000s?"), " 1000 ",
            Pattern.compile("tens\\b|dizaines|decenas|десятк\\p{L}*"), " 10 ",
            Pattern.compile("tenths?"), " 0.1 ");
    /** The 84 of WGS 84 and the 2 of "Altitude 2" are no factors. */
    private static final Pattern FACTOR =
            Pattern.compile("([x×*/] ?)?(?<![\\d.,])(10+|1[ ,]000|0[.,]0*1|25)(?![\\d.,])s?");

    static boolean isSpelling(String word) {
        return PREFIXED.containsKey(word)
                || Arrays.stream(LogUnit.values())
                        .anyMatch(unit -> unit.spellings().contains(word));
    }

    static ScaledUnit of(ColumnHeading<LogColumn> heading) {
        String text = TypedText.searchKey(heading.text());
        for (Map.Entry<Pattern, String> words : IN_WORDS.entrySet()) {
            text = words.getKey().matcher(text).replaceAll(words.getValue());
        }
        ScaledUnit plain = Stream.of(
                        ColumnNames.words(text).stream()
                                .filter(PREFIXED::containsKey)
                                .toList(),
                        heading.notes(),
                        List.of(TypedText.identifierKey(heading.text())),
                        ColumnNames.words(text.replaceAll("\\d", " ")))
                .flatMap(List::stream)
                .flatMap(word -> spelled(heading.meaning(), word).stream())
                .findFirst()
                .orElse(new ScaledUnit(null, 1));
        Matcher factor = FACTOR.matcher(text);
        if (!factor.find() || plain.unit == LogUnit.FLIGHT_LEVEL) {
            return plain;
        }
        double size =
                Double.parseDouble(factor.group(2).replaceFirst("^1[ ,]", "1").replace(',', '.'));
        // Nobody logs hundredths of a foot, so "ft x 100" and "ft/100" can only mean hundreds.
        boolean clear = factor.group(1) == null
                || (heading.meaning() == LogColumn.ALTITUDE && size >= 100 && plain.unit != LogUnit.METRES);
        return new ScaledUnit(plain.unit, clear ? plain.scale * size : Double.NaN);
    }

    private static Optional<ScaledUnit> spelled(LogColumn column, String word) {
        return LogUnit.spelled(column, word)
                .map(unit -> new ScaledUnit(unit, 1))
                .or(() -> Optional.ofNullable(PREFIXED.get(word))
                        .filter(prefixed -> LogUnit.of(column).contains(prefixed.unit)));
    }
}
