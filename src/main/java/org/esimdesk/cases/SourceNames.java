package org.esimdesk.cases;

import org.jspecify.annotations.Nullable;

/**
 * The source as a party names it.
 *
 * @param terminal a name, MMSI, IMO number, call sign, ICAO address, registration or plate
 */
record SourceNames(@Nullable String terminal, @Nullable String network) {
    static final SourceNames NONE = new SourceNames(null, null);
}
