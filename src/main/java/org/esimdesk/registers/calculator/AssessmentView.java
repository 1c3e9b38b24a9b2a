package org.esimdesk.registers.calculator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.engineering.annexes.EnvelopeCheck;
import org.esimdesk.engineering.annexes.Quantity;
import org.esimdesk.engineering.annexes.StationCheck;
import org.esimdesk.engineering.annexes.Verdict;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.jspecify.annotations.Nullable;

/** An assessment as a page shows it. */
public record AssessmentView(Assessment assessment, List<Part> emissions) {
    /** The top of the lower mask, and a cruise under the upper one. */
    private static final List<Double> PLOTTED_ALTITUDES_KM = List.of(2.99, 10.0);

    record Part(
            StationCheck.EmissionCheck check,
            EnvelopeCheck.@Nullable Fit fit,
            List<Verdict> verdicts,
            List<Plot> plots) {
        public boolean passes() {
            return check.passes() && (fit == null || fit.within());
        }
    }

    public static AssessmentView withoutPlots(Assessment assessment) {
        return new AssessmentView(
                assessment,
                of(assessment, false).emissions.stream()
                        .map(part -> new Part(part.check, part.fit, part.verdicts, List.of()))
                        .toList());
    }

    /** @param curves whether to work out the curves, which only today's method can do, and which no replay does */
    public static AssessmentView of(Assessment assessment, boolean curves) {
        EnvelopeCheck envelope = assessment.envelopeCheck();
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < assessment.annexes().emissions().size(); i++) {
            StationCheck.EmissionCheck check = assessment.annexes().emissions().get(i);
            Emission emission = assessment.station().emissions().get(i);
            List<Plot> plots = new ArrayList<>();
            if (!check.annex3().altitudes().isEmpty()) {
                plots.add(Plots.altitudes(emission, check.annex3().altitudes()));
            }
            if (curves && assessment.annexes().method() == StationCheck.METHOD) {
                plots.addAll(curves(assessment.station(), emission, check));
            }
            parts.add(new Part(
                    check, envelope == null ? null : envelope.emissions().get(i), Verdict.of(check), plots));
        }
        return new AssessmentView(assessment, parts);
    }

    private static List<Plot> curves(Station station, Emission emission, StationCheck.EmissionCheck check) {
        Stream<Plot> pfd = check.annex3().altitudes().stream()
                .filter(at -> PLOTTED_ALTITUDES_KM.contains(at.altitudeKm()))
                .map(at -> Plots.pfd(station, emission, at));
        Stream<Plot> offAxis = Stream.concat(
                        Stream.ofNullable(check.annex1().mask()), check.annex2().conditions().stream())
                .filter(comparison -> comparison.quantity() == Quantity.OFF_AXIS_DENSITY)
                .limit(1)
                .map(mask -> Plots.offAxis(emission, station.antenna().gain(), mask));
        return Stream.concat(pfd, offAxis).toList();
    }
}
