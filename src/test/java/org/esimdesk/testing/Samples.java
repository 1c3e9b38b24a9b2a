package org.esimdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Valid inputs for the API, to be varied with {@link #with}. */
public final class Samples {
    public static final String OBSERVED = "2025-03-14T09:30:00Z";

    private Samples() {}

    /** Names and values in turn. */
    public static Map<String, Object> fields(Object... pairs) {
        return with(Map.of(), pairs);
    }

    public static Map<String, Object> with(Map<String, Object> input, Object... pairs) {
        Map<String, Object> changed = new LinkedHashMap<>(input);
        for (int i = 0; i < pairs.length; i += 2) {
            changed.put((String) pairs[i], pairs[i + 1]);
        }
        return changed;
    }

    public static Map<String, Object> contact(String office) {
        return fields(
                "office",
                office,
                "email",
                "duty@example.org",
                "telephone",
                "+00 123 456 789",
                "allHours",
                true,
                "timeZone",
                "UTC",
                "languages",
                List.of("English"));
    }

    /** Its assignments are recorded up to 29 000 MHz; above that, coordination is incomplete. */
    public static Map<String, Object> network(String name, String operator) {
        return fields(
                "name",
                name,
                "longitude",
                -1,
                "operator",
                operator,
                "ncmc",
                "Control centre",
                "dateOfReceipt",
                "2016-04-12",
                "permanentContact",
                contact("Duty desk of " + name),
                "assignments",
                List.of(
                        with(range(27_500, 29_000), "status", "recorded"),
                        with(range(29_000, 29_500), "status", "coordination-incomplete")));
    }

    public static Map<String, Object> ship(String name, String network) {
        return fields("name", name, "network", network, "kind", "maritime", "platform", Map.of("mmsi", "257000001"));
    }

    /** With no terminals listed, it covers all of the network's ships. */
    public static Map<String, Object> authorization(String network, String... terminals) {
        return fields(
                "network",
                network,
                "kind",
                "maritime",
                "terminals",
                List.of(terminals),
                "ranges",
                List.of(range(27_500, 29_500)),
                "validFrom",
                "2025-01-01",
                "validUntil",
                "2090-12-31");
    }

    public static Map<String, Object> range(int fromMhz, int toMhz) {
        return fields("fromMhz", fromMhz, "toMhz", toMhz);
    }

    /** It names no source. */
    public static Map<String, Object> report(String title) {
        return fields(
                "title",
                title,
                "description",
                "Bursts while a ferry passes",
                "frequencyMhz",
                28_300,
                "observedFrom",
                OBSERVED,
                "victim",
                Map.of("service", "fixed", "latitude", 57.44, "longitude", 10.54));
    }

    public static Map<String, Object> file(String name, String content) {
        return fields("name", name, "base64", Base64.getEncoder().encodeToString(content.getBytes(UTF_8)));
    }
}
