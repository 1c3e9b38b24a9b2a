package org.esimdesk.engineering.tracks.rows;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parsing.Zones;
import org.esimdesk.shared.refusal.Refusal;

/** The names of time zones that logs use, beyond those that a form accepts. */
public final class ZoneNames {

    private static final Map<String, List<ZoneId>> KNOWN = new HashMap<>();

    static {
        new TreeMap<>(LogHeadings.lists("zone."))
                .forEach((zone, names) -> names.forEach(name ->
                        KNOWN.computeIfAbsent(name, any -> new ArrayList<>()).add(ZoneId.of(zone))));
    }

    private ZoneNames() {}

    /** Every zone that the text could name; none if it is no zone. */
    public static List<ZoneId> meanings(String text) {
        try {
            return Zones.meanings(text);
        } catch (Refusal notAZone) {
            return List.copyOf(KNOWN.getOrDefault(TypedText.identifierKey(text), List.of()));
        }
    }
}
