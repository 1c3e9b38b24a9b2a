package org.esimdesk.tracing;

import java.util.List;
import org.esimdesk.complaint.InterferenceReport;
import org.esimdesk.complaint.Observation;
import org.esimdesk.complaint.Victim;
import org.esimdesk.geo.Latitude;
import org.esimdesk.geo.Longitude;
import org.esimdesk.radio.Band;
import org.esimdesk.radio.Bandwidth;
import org.esimdesk.radio.Frequency;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.screening.Span;
import org.esimdesk.screening.VictimObservations;
import org.jspecify.annotations.Nullable;

/** All that a tracing request tells of a report. */
record TracingParticulars(
        Latitude latitude,
        Longitude longitude,
        List<Observation> observed,
        Frequency frequencyMhz,
        @Nullable Bandwidth bandwidthMhz,
        @Nullable Double bearingDeg) {
    static TracingParticulars of(InterferenceReport report) {
        Victim victim = report.victim();
        if (victim.latitude() == null || victim.longitude() == null) {
            throw Refusal.conflict("victim-has-no-place");
        }
        return new TracingParticulars(
                victim.latitude(),
                victim.longitude(),
                report.allObservations().stream()
                        .limit(VictimObservations.MOST_PERIODS)
                        .toList(),
                report.frequencyMhz(),
                report.interferer() == null ? null : report.interferer().bandwidthMhz(),
                victim.bearingDeg());
    }

    VictimObservations sighting() {
        return new VictimObservations(
                latitude.degrees(),
                longitude.degrees(),
                null,
                bearingDeg,
                Band.around(frequencyMhz, bandwidthMhz),
                observed.stream().map(one -> new Span(one.from(), one.end())).toList());
    }
}
