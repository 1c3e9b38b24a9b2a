package org.esimdesk.app.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import org.esimdesk.engineering.annexes.Annex1;
import org.esimdesk.engineering.annexes.Annex2;
import org.esimdesk.engineering.annexes.Annex3;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.annexes.StationCheck;
import org.esimdesk.shared.fields.Names;
import org.jspecify.annotations.Nullable;

/** What {@code check --json} prints: each result with its margins. */
record CheckSummary(List<EmissionSummary> emissions) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record EmissionSummary(
            Annex1Summary annex1,
            Annex2Summary annex2,
            Annex3Summary annex3,
            @Nullable Double outOfBandMarginDb) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Annex1Summary(
            Annex1.Annex1Result result,
            @Nullable Double maskMarginDb,
            @Nullable Double onAxisMarginDb) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Annex2Summary(String part, @Nullable Double eirpDensityDbwMhz) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Annex3Summary(
            Annex3.Annex3Result result,
            @Nullable Double horizonMarginDb,
            @Nullable List<AltitudeSummary> altitudes) {}

    record AltitudeSummary(BigDecimal altitudeKm, double maxPowerDbw, Annex3.Operation operation) {}

    static CheckSummary of(StationCheck check) {
        return new CheckSummary(check.emissions().stream()
                .map(emission -> new EmissionSummary(
                        of(emission.annex1()),
                        of(emission.annex2()),
                        of(emission.annex3()),
                        margin(emission.outOfBand())))
                .toList());
    }

    private static Annex1Summary of(Annex1 annex) {
        return new Annex1Summary(annex.result(), margin(annex.mask()), margin(annex.onAxis()));
    }

    private static Annex2Summary of(Annex2 annex) {
        Annex2.Annex2Part part = annex.part();
        return new Annex2Summary(
                part == Annex2.Annex2Part.NOT_APPLICABLE ? Names.kebab(part) : part.name(), annex.eirpDensityDbwMhz());
    }

    private static Annex3Summary of(Annex3 annex) {
        List<AltitudeSummary> altitudes = annex.altitudes().stream()
                .map(at -> new AltitudeSummary(
                        new BigDecimal(BigDecimal.valueOf(at.altitudeKm())
                                .stripTrailingZeros()
                                .toPlainString()),
                        at.maxPowerDbw(),
                        at.operation()))
                .toList();
        return new Annex3Summary(annex.result(), margin(annex.horizon()), altitudes.isEmpty() ? null : altitudes);
    }

    private static @Nullable Double margin(@Nullable Comparison comparison) {
        return comparison == null ? null : comparison.margin();
    }
}
