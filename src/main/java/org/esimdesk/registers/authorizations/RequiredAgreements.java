package org.esimdesk.registers.authorizations;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Annex2;
import org.esimdesk.engineering.annexes.Annex3;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.engineering.annexes.StationCheck;
import org.esimdesk.registers.agreements.Agreement;
import org.esimdesk.registers.agreements.AgreementKind;
import org.esimdesk.registers.agreements.AgreementTerms;
import org.esimdesk.registers.protectedservices.FeederLink;
import org.esimdesk.registers.protectedservices.LicensedBands;
import org.esimdesk.registers.protectedservices.ProtectedService;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Works out the agreements that one station needs from one administration. */
record RequiredAgreements(
        Assessment assessment,
        List<ProtectedService<LicensedBands>> licensed,
        List<ProtectedService<FeederLink>> feederLinks,
        List<Agreement> agreements,
        Instant when) {
    List<RequiredAgreement> all() {
        EsimKind kind = assessment.station().kind();
        return Stream.of(
                        need(
                                AgreementKind.SHORTER_DISTANCE,
                                RequiredAgreement.Necessity.NEAR_THE_COAST,
                                emission -> kind == EsimKind.MARITIME,
                                null),
                        need(
                                AgreementKind.HIGHER_HORIZON_DENSITY,
                                RequiredAgreement.Necessity.ABOVE_THE_LIMIT,
                                emission -> emission.annex3().result() == Annex3.Annex3Result.NEEDS_AGREEMENT,
                                emission -> requireNonNull(emission.annex3().horizon())
                                        .value()),
                        need(
                                AgreementKind.OVER_TERRITORY,
                                licensed.isEmpty()
                                        ? RequiredAgreement.Necessity.BANDS_NOT_LISTED
                                        : RequiredAgreement.Necessity.BAND_LICENSED,
                                emission -> kind == EsimKind.AERONAUTICAL && mayBeLicensed(emission.band()),
                                null),
                        need(
                                AgreementKind.HIGHER_PFD,
                                RequiredAgreement.Necessity.ABOVE_THE_CAPS,
                                emission -> pfdExcessDb(emission) > 0,
                                RequiredAgreements::pfdExcessDb),
                        need(
                                AgreementKind.FEEDER_LINK_COORDINATION,
                                RequiredAgreement.Necessity.ADVISED,
                                emission -> sharesWithFeederLink(emission.band()),
                                null))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<RequiredAgreement> need(
            AgreementKind kind,
            RequiredAgreement.Necessity necessity,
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
        return Optional.of(new RequiredAgreement(
                kind,
                kind.provision(),
                necessity,
                reaches == null ? null : required,
                agreements.stream()
                        .filter(agreement -> agreement.terms().kind() == kind)
                        .map(agreement -> new RequiredAgreement.Agreed(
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
