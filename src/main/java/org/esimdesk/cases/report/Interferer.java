package org.esimdesk.cases.report;

import java.time.Instant;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;

/**
 * The interfering station, as far as it is known: items a to i.
 *
 * @param unlawful the reporter holds that it does not operate according to the Radio Regulations
 */
public record Interferer(
        @Nullable String identity,
        @Nullable Frequency measuredFrequencyMhz,
        @Nullable Instant measuredAt,
        @Nullable String emissionClass,
        @Nullable Bandwidth bandwidthMhz,
        boolean bandwidthEstimated,
        @Between(min = -100, max = 250) @Nullable Double fieldStrengthDbuvM,
        @Between(min = -300, max = 100) @Nullable Double pfdDbwM2,
        @Nullable Instant levelMeasuredAt,
        @Nullable Polarization polarization,
        @Nullable String stationClass,
        @Nullable InterfererService service,
        boolean unlawful,
        @Nullable String location,
        @Nullable Latitude latitude,
        @Nullable Longitude longitude,
        @Between(max = 360) @Nullable Double bearingDeg,
        @Nullable String measuredFrom)
        implements Checked {
    public enum InterfererService {
        ESIM,
        NON_GSO_FIXED_SATELLITE,
        BROADCASTING_SATELLITE_FEEDER_LINK,
        TERRESTRIAL,
        OTHER
    }

    @Override
    public void check() {
        Victim.checkPosition(latitude, longitude);
    }
}
