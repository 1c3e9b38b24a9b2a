package org.esimdesk.cases.report;

import java.time.Instant;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;

/** The receiver that suffers: items q, r, t, v and w. */
public record Victim(
        VictimService service,
        @Nullable String name,
        @Nullable Latitude latitude,
        @Nullable Longitude longitude,
        boolean safetyService,
        @Folded @Between(max = 360) @Nullable Double bearingDeg,
        @Folded @Prose @Nullable String otherParticulars,
        @Folded @Between(min = -250, max = 100) @Nullable Double wantedLevelDbm,
        @Folded @Nullable Instant wantedLevelAt,
        @Folded @Nullable Polarization polarization)
        implements Checked {
    public enum VictimService {
        FIXED,
        MOBILE,
        FIXED_SATELLITE,
        NON_GSO_FIXED_SATELLITE,
        MOBILE_SATELLITE,
        BROADCASTING_SATELLITE,
        EARTH_EXPLORATION_SATELLITE,
        METEOROLOGICAL_SATELLITE,
        ESIM,
        OTHER
    }

    @Override
    public void check() {
        checkPosition(latitude, longitude);
    }

    static void checkPosition(@Nullable Latitude latitude, @Nullable Longitude longitude) {
        if ((latitude == null) != (longitude == null)) {
            throw Refusal.invalid(latitude == null ? "latitude" : "longitude", "half-a-position");
        }
    }
}
