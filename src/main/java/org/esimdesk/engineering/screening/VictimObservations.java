package org.esimdesk.engineering.screening;

import java.util.List;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * What a victim knows of an unknown source.
 *
 * @param antennaHeightM above the sea; 30 m if it is not given
 * @param bearingDeg from the victim to the source, clockwise from true north
 * @param periods when it was observed
 */
public record VictimObservations(
        double latitude,
        double longitude,
        @Nullable Double antennaHeightM,
        @Nullable Double bearingDeg,
        Band band,
        List<Span> periods) {
    public static final int MOST_PERIODS = 500;

    void check() {
        if (periods.isEmpty() || periods.size() > MOST_PERIODS) {
            throw Refusal.invalid("periods", "periods-to-trace", MOST_PERIODS);
        }
        if (periods.stream().anyMatch(period -> period.until().isBefore(period.from()))) {
            throw Refusal.invalid("periods", "period-backwards");
        }
    }
}
