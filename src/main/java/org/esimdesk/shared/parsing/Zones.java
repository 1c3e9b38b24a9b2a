package org.esimdesk.shared.parsing;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;

/** Time zones by offset, name, city or abbreviation. */
public final class Zones {

    private static final Pattern OFFSET = Pattern.compile("(?:utc|gmt)? ?([+-]) ?(\\d{1,2})(?::?(\\d{2}))?");

    /** Minutes east of UTC. Several abbreviations mean different zones in different countries. */
    private static final Map<String, List<Integer>> ABBREVIATIONS = Map.ofEntries(
            Map.entry("z", List.of(0)),
            Map.entry("utc", List.of(0)),
            Map.entry("gmt", List.of(0)),
            Map.entry("west", List.of(60)),
            Map.entry("cest", List.of(120)),
            Map.entry("eest", List.of(180)),
            Map.entry("wat", List.of(60)),
            Map.entry("eat", List.of(180)),
            Map.entry("msk", List.of(180)),
            Map.entry("gst", List.of(240)),
            Map.entry("sgt", List.of(480)),
            Map.entry("jst", List.of(540)),
            Map.entry("edt", List.of(-240)),
            Map.entry("pdt", List.of(-420)),
            Map.entry("bst", List.of(60, 360)),
            Map.entry("ast", List.of(180, -240)),
            Map.entry("ist", List.of(330, 120, 60)),
            Map.entry("cst", List.of(480, -360, -300)));

    /** Names of winter time that people go on writing in summer, with a city that shows what they may mean. */
    private static final Map<String, String> WINTER_NAMES = Map.of(
            "wet", "Europe/Lisbon",
            "cet", "Europe/Paris",
            "eet", "Europe/Athens",
            "est", "America/New_York",
            "pst", "America/Los_Angeles");

    private static final Instant A_WINTER_DAY = Instant.parse("2020-01-15T00:00:00Z");

    private static final List<String> REGIONS = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.matches("(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.+"))
            .sorted()
            .toList();

    /** Each region under its whole name and under its city's. */
    private static final Map<String, List<String>> BY_NAME = REGIONS.stream()
            .flatMap(id -> Stream.of(id, id.substring(id.lastIndexOf('/') + 1))
                    .map(name -> Map.entry(TypedText.identifierKey(name), id)))
            .collect(Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));

    private Zones() {}

    public static List<String> regions() {
        return REGIONS;
    }

    public static ZoneId read(String text) {
        return Ambiguity.only(meanings(text), zone -> new Choice(zone.getId(), zone));
    }

    /** Every zone that the text could name. */
    public static List<ZoneId> meanings(String text) {
        String key = TypedText.searchKey(text).replaceAll("[()\\[\\]]", "").strip();
        Matcher offset = OFFSET.matcher(key);
        if (offset.matches()) {
            int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
            int total = Integer.parseInt(offset.group(2)) * 60 + minutes;
            if (minutes >= 60 || total > 14 * 60) {
                throw Refusal.unreadable("not-a-zone", text);
            }
            return List.of(east(offset.group(1).equals("-") ? -total : total));
        }
        List<Integer> offsets = ABBREVIATIONS.get(key);
        if (offsets != null) {
            return offsets.stream().map(Zones::east).toList();
        }
        String example = WINTER_NAMES.get(key);
        if (example != null) {
            ZoneId city = ZoneId.of(example);
            return List.of(city.getRules().getStandardOffset(A_WINTER_DAY), city);
        }
        return named(text);
    }

    private static List<ZoneId> named(String text) {
        List<ZoneId> zones = BY_NAME.getOrDefault(TypedText.identifierKey(text), List.of()).stream()
                .map(ZoneId::of)
                .toList();
        if (zones.isEmpty()) {
            throw Refusal.unreadable("not-a-zone", text);
        }
        return zones;
    }

    private static ZoneId east(int minutes) {
        return ZoneOffset.ofTotalSeconds(minutes * 60);
    }
}
