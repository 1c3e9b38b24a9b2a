package org.esimdesk.engineering.annexes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/** What one Annex makes of one emission, in the order in which a reader is told. */
public record Verdict(
        Phrase subject,
        Enum<?> result,
        List<Comparison> comparisons,
        List<Annex3.Altitude> altitudes,
        List<Phrase> advice) {
    /** Those that do not apply are left out. */
    public static List<Verdict> of(StationCheck.EmissionCheck emission) {
        return Stream.of(
                        annex1(emission.annex1()),
                        annex2(emission.annex2()),
                        annex3(emission.annex3()),
                        outOfBand(emission.outOfBand()))
                .filter(verdict -> !verdict.comparisons.isEmpty() || !verdict.altitudes.isEmpty())
                .toList();
    }

    private static Verdict annex1(Annex1 annex) {
        // The on-axis limit would look like a breach where it does not bind.
        Comparison onAxis = annex.result() == Annex1.Annex1Result.MEETS_MASK ? null : annex.onAxis();
        return new Verdict(
                Phrase.of("checks.annex-1"),
                annex.result(),
                present(annex.mask(), onAxis),
                List.of(),
                remedies(annex.remedy(), "checks.highest-density"));
    }

    private static Verdict annex2(Annex2 annex) {
        return new Verdict(
                Phrase.of("checks.annex-2"),
                annex.part(),
                annex.conditions(),
                List.of(),
                List.of(Phrase.of("checks.advice-" + Names.kebab(annex.part()))));
    }

    private static Verdict annex3(Annex3 annex) {
        if (annex.horizon() != null) {
            List<Phrase> advice = Stream.concat(
                            remedies(annex.remedy(), "checks.highest-density").stream(),
                            Stream.of(Phrase.of("checks.coast", ShipLimits.COAST_KM)))
                    .toList();
            return new Verdict(
                    Phrase.of("checks.annex-3-ships"), annex.result(), present(annex.horizon()), List.of(), advice);
        }
        List<Phrase> advice = annex.remedy() == null
                ? List.of(Phrase.of("checks.caps"))
                : remedies(annex.remedy(), "checks.highest-minimum-density");
        return new Verdict(Phrase.of("checks.annex-3-aircraft"), annex.result(), List.of(), annex.altitudes(), advice);
    }

    private static Verdict outOfBand(@Nullable Comparison comparison) {
        Annex3.Annex3Result result =
                comparison != null && comparison.met() ? Annex3.Annex3Result.MEETS : Annex3.Annex3Result.FAILS;
        return new Verdict(Phrase.of("checks.out-of-band"), result, present(comparison), List.of(), List.of());
    }

    private static List<Phrase> remedies(@Nullable Remedy remedy, String densityKey) {
        if (remedy == null) {
            return List.of();
        }
        Phrase density = Phrase.of(densityKey, remedy.highestDensityDbwHz());
        return remedy.lowestElevationDeg() == null
                ? List.of(density)
                : List.of(density, Phrase.of("checks.lowest-elevation", remedy.lowestElevationDeg()));
    }

    private static List<Comparison> present(@Nullable Comparison... comparisons) {
        return Arrays.stream(comparisons).filter(Objects::nonNull).toList();
    }
}
