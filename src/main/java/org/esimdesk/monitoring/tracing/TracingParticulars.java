package org.esimdesk.monitoring.tracing;

import java.util.List;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.cases.report.Victim;
import org.esimdesk.engineering.screening.Span;
import org.esimdesk.engineering.screening.VictimObservations;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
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
