package org.esimdesk.networks;

import org.esimdesk.fields.Between;
import org.esimdesk.radio.Bandwidth;

/** A typical earth station of the network's filing. ESIMs must stay within these (resolves 1.1.1). */
public record TypicalStation(
        String name,
        @Between(min = 10, max = 80) double peakGainDbi,
        @Between(min = -120, max = 0) double maxDensityDbwHz,
        Bandwidth maxBandwidthMhz) {}
