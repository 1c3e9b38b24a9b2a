package org.esimdesk.engineering.tracks.tables;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.TimeEpoch;
import org.esimdesk.engineering.tracks.rows.DatePattern;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.TimeReader;
import org.esimdesk.engineering.tracks.rows.ZoneNames;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says about the times below it.
 *
 * @param zones that it names; several if the name is ambiguous
 * @param local it says that they are local times, or has a word that may be a zone which is not known
 * @param epoch of counts; null if it could be either
 */
record TimeHeading(
        List<ZoneId> zones,
        boolean local,
        DatePattern pattern,
        @Nullable TimeEpoch epoch) {

    private static final Pattern OFFSET = Pattern.compile(
            "(?:utc|gmt|(?<=[ (\\[]))[ _]?([+-]|plus|minus)[ _]?(\\d{1,2})(?:([:.,h]?)(\\d\\d?))?(?!\\d)");
    private static final Pattern REGION = Pattern.compile("[A-Za-z]+/[A-Za-z_/-]+");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{](.*?)[)\\]}]");
    private static final Pattern ABBREVIATION = Pattern.compile("(?<=\\p{Ll}[ _-])[A-Z]{1,4}T\\b");
    private static final Pattern ZONE_IN_A_TITLE = Pattern.compile(
            "(?:time ?zone|\\btimes? (?:are |is )?(?:in|given in|shown in)|\\btimes are|часовой пояс|fuseau horaire|zona horaria|时区) ?[:=]?(.{1,40})");
    private static final Set<String> UTC = LogHeadings.keys("utc");
    private static final Set<String> LOCAL = LogHeadings.keys("local");
    /** Ship's time is the local time that is kept on board. */
    private static final Set<String> ON_BOARD = Set.of("ship", "ships", "vessel", "navire", "buque", "船舶", "船");

    static TimeHeading of(ColumnHeading<LogColumn> heading) {
        String text = heading.text();
        List<String> words = Stream.concat(heading.notes().stream(), ColumnNames.words(text).stream())
                .toList();
        List<ZoneId> zones = zonesIn(text, words);
        boolean local = words.stream().anyMatch(word -> LOCAL.contains(word) || ON_BOARD.contains(word));
        return new TimeHeading(
                zones, zones.isEmpty() && (local || hasUnknownWord(text)), DatePattern.in(text), epoch(words));
    }

    /** The zone that a line above the header gives for the whole table, as in "All times are in UTC+8". */
    static List<ZoneId> zonesInTitle(List<String> title) {
        return title.stream()
                .map(line ->
                        ZONE_IN_A_TITLE.matcher(TypedText.searchKey(line.substring(0, Math.min(line.length(), 500)))))
                .filter(Matcher::find)
                .map(found -> zonesIn(found.group(1), ColumnNames.words(found.group(1))))
                .filter(zones -> !zones.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    boolean statesZone() {
        return !zones.isEmpty();
    }

    /** Whether it says anything of the zone. */
    boolean isMarked() {
        return local || statesZone();
    }

    boolean sameZoneAs(TimeHeading other) {
        return zones.equals(other.zones) && local == other.local;
    }

    private static List<ZoneId> zonesIn(String text, List<String> words) {
        Matcher offset = OFFSET.matcher(TypedText.searchKey(text));
        if (offset.find()) {
            String sign = offset.group(1).matches("-|minus") ? "-" : "+";
            String rest = requireNonNullElse(offset.group(4), "00");
            boolean decimal = ".".equals(offset.group(3)) && rest.matches("5|75");
            return ZoneNames.meanings(
                    sign + offset.group(2) + ":" + (decimal ? (rest.equals("5") ? "30" : "45") : rest));
        }
        Stream<String> phrases = Stream.concat(
                REGION.matcher(text).results().map(MatchResult::group),
                BRACKETED.matcher(text).results().map(found -> found.group(1)));
        // "Local time (UTC offset in the next column)" is not in UTC.
        if (words.stream().anyMatch(UTC::contains) && words.stream().noneMatch(LOCAL::contains)) {
            return TimeReader.ONLY_UTC;
        }
        return Stream.concat(phrases, words.stream().filter(word -> !UTC.contains(word)))
                .map(ZoneNames::meanings)
                .filter(zones -> !zones.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean hasUnknownWord(String text) {
        return Stream.concat(
                        BRACKETED.matcher(text).results().map(found -> found.group(1)),
                        ABBREVIATION.matcher(text).results().map(MatchResult::group))
                .flatMap(aside -> ColumnNames.words(aside).stream())
                .anyMatch(word -> !HeadingFit.isHarmless(word, true));
    }

    private static @Nullable TimeEpoch epoch(List<String> words) {
        if (words.contains("1980")) {
            return TimeEpoch.GPS;
        }
        boolean gps = words.stream().anyMatch(word -> word.matches("gps.*|gnss.*"));
        return gps && words.stream().noneMatch(word -> word.matches("unix|1970|utc")) ? null : TimeEpoch.UNIX;
    }
}
