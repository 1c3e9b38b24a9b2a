package org.esimdesk.cases.routing;

import org.jspecify.annotations.Nullable;

/**
 * The source as a party names it.
 *
 * @param terminal a name, MMSI, IMO number, call sign, ICAO address, registration or plate
 */
public record SourceNames(
        @Nullable String terminal, @Nullable String network) {
    public static final SourceNames NONE = new SourceNames(null, null);
}
