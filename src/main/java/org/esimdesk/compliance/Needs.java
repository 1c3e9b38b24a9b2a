package org.esimdesk.compliance;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.esimdesk.agreements.Agreement;
import org.esimdesk.agreements.AgreementKind;
import org.esimdesk.agreements.AgreementTerms;
import org.esimdesk.annexes.Annex2;
import org.esimdesk.annexes.Annex3;
import org.esimdesk.annexes.Assessment;
import org.esimdesk.annexes.StationCheck;
import org.esimdesk.incumbents.FeederLink;
import org.esimdesk.incumbents.Incumbent;
import org.esimdesk.incumbents.LicensedBands;
import org.esimdesk.radio.Band;
import org.esimdesk.radio.EsimKind;
import org.jspecify.annotations.Nullable;

/** Works out the agreements that one station needs from one administration. */
record Needs(
        Assessment assessment,
        List<Incumbent<LicensedBands>> licensed,
        List<Incumbent<FeederLink>> feederLinks,
        List<Agreement> agreements,
        Instant when) {
    List<Need> all() {
        EsimKind kind = assessment.station().kind();
        return Stream.of(
                        need(
                                AgreementKind.SHORTER_DISTANCE,
                                Need.Necessity.NEAR_THE_COAST,
                                emission -> kind == EsimKind.MARITIME,
                                null),
                        need(
                                AgreementKind.HIGHER_HORIZON_DENSITY,
                                Need.Necessity.ABOVE_THE_LIMIT,
                                emission -> emission.annex3().result() == Annex3.Annex3Result.NEEDS_AGREEMENT,
                                emission -> requireNonNull(emission.annex3().horizon())
                                        .value()),
                        need(
                                AgreementKind.OVER_TERRITORY,
                                licensed.isEmpty() ? Need.Necessity.BANDS_NOT_LISTED : Need.Necessity.BAND_LICENSED,
                                emission -> kind == EsimKind.AERONAUTICAL && mayBeLicensed(emission.band()),
                                null),
                        need(
                                AgreementKind.HIGHER_PFD,
                                Need.Necessity.ABOVE_THE_CAPS,
                                emission -> pfdExcessDb(emission) > 0,
                                Needs::pfdExcessDb),
                        need(
                                AgreementKind.FEEDER_LINK_COORDINATION,
                                Need.Necessity.ADVISED,
                                emission -> sharesWithFeederLink(emission.band()),
                                null))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Need> need(
            AgreementKind kind,
            Need.Necessity necessity,
            Predicate<StationCheck.EmissionCheck> concerned,
            @Nullable ToDoubleFunction<StationCheck.EmissionCheck> reaches) {
        List<StationCheck.EmissionCheck> emissions =
                assessment.annexes().emissions().stream().filter(concerned).toList();
        if (emissions.isEmpty()) {
            return Optional.empty();
        }
        double required = reaches == null
                ? 0
                : emissions.stream().mapToDouble(reaches).max().orElseThrow();
        Band scope = kind == AgreementKind.FEEDER_LINK_COORDINATION ? Annex2.BAND : Band.UPLINK;
        Predicate<AgreementTerms> enough = terms -> terms.limit() >= required
                && emissions.stream()
                        .allMatch(emission -> emission.band().within(scope).coveredBy(terms.ranges()));
        return Optional.of(new Need(
                kind,
                kind.provision(),
                necessity,
                reaches == null ? null : required,
                agreements.stream()
                        .filter(agreement -> agreement.terms().kind() == kind)
                        .map(agreement -> new Need.Agreed(
                                agreement.id(),
                                agreement.statusOn(when),
                                agreement.termsOverTime().at(when),
                                agreement.inForceAt(when).filter(enough).isPresent()))
                        .toList()));
    }

    /** For full power at every altitude that was examined. */
    private static double pfdExcessDb(StationCheck.EmissionCheck emission) {
        return emission.annex3().altitudes().stream()
                .mapToDouble(altitude -> -altitude.pfd().margin())
                .max()
                .orElse(0);
    }

    private boolean mayBeLicensed(Band band) {
        return licensed.isEmpty()
                || licensed.stream()
                        .anyMatch(entry ->
                                entry.standsAt(when) && entry.particulars().cover(band, when));
    }

    private boolean sharesWithFeederLink(Band band) {
        return feederLinks.stream()
                .anyMatch(station -> station.standsAt(when)
                        && station.particulars().ranges().stream().anyMatch(band::overlaps));
    }
}
