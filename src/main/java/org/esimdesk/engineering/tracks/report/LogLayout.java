package org.esimdesk.engineering.tracks.report;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.esimdesk.shared.parsing.TypedText;
import org.jspecify.annotations.Nullable;

/** A provider's table, known by its column names. The layout settles what the header leaves unsaid. */
public enum LogLayout {
    NOAA("mmsi basedatetime"),
    DMA("timestamp typeofmobile mmsi"),
    FLIGHTRADAR24("timestamp utc callsign position altitude"),
    /** Python's traffic library, which has OpenSky's names but gives feet. So it comes before that layout. */
    TRAFFIC("icao24 altitude geoaltitude|icao24 altitude groundspeed verticalrate"),
    OPENSKY("icao24 baroaltitude|icao24 geoaltitude"),
    READSB("hex altbaro|hex altgeom"),
    FLIGHTAWARE("kts mph feet|kts kmh meters"),
    /** Any other table, and every file that is not a table. */
    OWN("");

    private final String signatures;

    LogLayout(String signatures) {
        this.signatures = signatures;
    }

    public static LogLayout of(List<String> header) {
        Set<String> keys = header.stream().map(TypedText::identifierKey).collect(Collectors.toSet());
        return Arrays.stream(values())
                .filter(layout -> layout != OWN
                        && Arrays.stream(layout.signatures.split("\\|", -1))
                                .anyMatch(signature -> keys.containsAll(List.of(signature.split(" ", -1)))))
                .findFirst()
                .orElse(OWN);
    }

    public @Nullable LogUnit altitudeUnit() {
        return switch (this) {
            case FLIGHTRADAR24, TRAFFIC, READSB -> LogUnit.FEET;
            case OPENSKY -> LogUnit.METRES;
            default -> null;
        };
    }

    public boolean isOfAircraft() {
        return this != OWN && !isOfShips();
    }

    public boolean isOfShips() {
        return this == NOAA || this == DMA;
    }
}
