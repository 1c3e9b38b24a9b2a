package org.esimdesk.tracing;

import java.util.List;
import org.esimdesk.complaint.Complaint;
import org.esimdesk.complaint.Observation;
import org.esimdesk.complaint.Victim;
import org.esimdesk.geo.Latitude;
import org.esimdesk.geo.Longitude;
import org.esimdesk.radio.Band;
import org.esimdesk.radio.Bandwidth;
import org.esimdesk.radio.Frequency;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.screening.Sighting;
import org.esimdesk.screening.Span;
import org.jspecify.annotations.Nullable;

/** All that a tracing request tells of a report. */
record Particulars(
        Latitude latitude,
        Longitude longitude,
        List<Observation> observed,
        Frequency frequencyMhz,
        @Nullable Bandwidth bandwidthMhz,
        @Nullable Double bearingDeg) {
    static Particulars of(Complaint complaint) {
        Victim victim = complaint.victim();
        if (victim.latitude() == null || victim.longitude() == null) {
            throw Refusal.conflict("victim-has-no-place");
        }
        return new Particulars(
                victim.latitude(),
                victim.longitude(),
                complaint.allObservations().stream()
                        .limit(Sighting.MOST_PERIODS)
                        .toList(),
                complaint.frequencyMhz(),
                complaint.interferer() == null ? null : complaint.interferer().bandwidthMhz(),
                victim.bearingDeg());
    }

    Sighting sighting() {
        return new Sighting(
                latitude.degrees(),
                longitude.degrees(),
                null,
                bearingDeg,
                Band.around(frequencyMhz, bandwidthMhz),
                observed.stream().map(one -> new Span(one.from(), one.end())).toList());
    }
}
