package org.esimdesk.engineering.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esimdesk.shared.parties.Party;

/**
 * Who answers for an area of the map. The table takes no side, and says nothing about any area's status.
 *
 * @param administrations in the order of their symbols: every claimant that is an ITU administration, and none for
 *     Antarctica and for undetermined territory
 * @param home whether the area bears its administration's own ISO code
 */
public record AreaAdministrations(String area, List<Party> administrations, boolean disputed, boolean home) {
    /** The code of the gaps in frontiers, and of the sea close to land, that the map's source gives to nobody. */
    static final String UNDETERMINED = "XUN";
    /** The code of the islands that it gives to nobody, with their territorial sea. */
    static final String UNDETERMINED_ISLANDS = "XUI";

    private static final Map<String, AreaAdministrations> TABLE = load();

    /** No administration answers for a code that the map does not have. */
    public static AreaAdministrations of(String area) {
        return TABLE.getOrDefault(area, new AreaAdministrations(area, List.of(), false, false));
    }

    /** The areas that an administration answers for or claims, its home first. */
    public static List<AreaAdministrations> by(Party administration) {
        return TABLE.values().stream()
                .filter(row -> row.administrations.contains(administration))
                .sorted(Comparator.comparing(row -> !row.home))
                .toList();
    }

    private static Map<String, AreaAdministrations> load() {
        try (InputStream table = requireNonNull(AreaAdministrations.class.getResourceAsStream("/map/areas.csv"))) {
            Map<String, AreaAdministrations> rows = new TreeMap<>();
            new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .forEach(row -> {
                        List<Party> parties = Arrays.stream(row[1].split(" ", -1))
                                .filter(symbol -> !symbol.isEmpty())
                                .map(Party::new)
                                .sorted()
                                .toList();
                        rows.put(
                                row[0],
                                new AreaAdministrations(
                                        row[0], parties, row[2].equals("disputed"), row[2].equals("home")));
                    });
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
