package org.esimdesk.monitoring.clearance;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Annex2;
import org.esimdesk.engineering.screening.FeederLinkSite;
import org.esimdesk.engineering.screening.Grant;
import org.esimdesk.engineering.screening.Permissions;
import org.esimdesk.registers.Timeline;
import org.esimdesk.registers.agreements.Agreement;
import org.esimdesk.registers.agreements.AgreementKind;
import org.esimdesk.registers.agreements.AgreementTerms;
import org.esimdesk.registers.authorizations.Authorization;
import org.esimdesk.registers.authorizations.AuthorizationTerms;
import org.esimdesk.registers.protectedservices.LicensedBands;
import org.esimdesk.registers.protectedservices.ProtectedService;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/**
 * What the registers say of one terminal, read beforehand.
 *
 * @param terminal absent for a track that is not in the register, which nobody has authorized
 * @param unseen the administrations whose registers the reader may not see: nothing is said about their territory
 */
record TerminalRights(
        @Nullable Terminal terminal,
        List<Authorization> authorizations,
        List<Agreement> agreements,
        Timeline<Boolean> held,
        Protected incumbents,
        Set<Party> unseen)
        implements Permissions {
    private static final Grant EVERYTHING = new Grant(true, false, true, 0.0, Double.MAX_VALUE, Double.MAX_VALUE, 0.0);

    /** The two registers of protected services. */
    record Protected(
            List<ProtectedService<LicensedBands>> licensed,
            List<ProtectedService<org.esimdesk.registers.protectedservices.FeederLink>> feederLinks) {
        Stream<Instant> changes() {
            return Stream.of(
                            licensed.stream().map(ProtectedService::retiredAt),
                            feederLinks.stream().map(ProtectedService::retiredAt),
                            licensed.stream().map(entry -> entry.particulars().start()))
                    .flatMap(Function.identity())
                    .filter(Objects::nonNull);
        }

        /** An administration that has listed nothing may have licensed anything. */
        boolean mayHaveLicensed(Party administration, @Nullable Band band, Instant at) {
            List<ProtectedService<LicensedBands>> own = licensed.stream()
                    .filter(entry -> entry.custody().owner().equals(administration))
                    .toList();
            return own.isEmpty()
                    || own.stream()
                            .anyMatch(entry -> entry.standsAt(at)
                                    && entry.particulars().cover(requireNonNullElse(band, Band.UPLINK), at));
        }
    }

    @Override
    public Collection<Instant> changes() {
        return Stream.of(
                        authorizations.stream().flatMap(Authorization::turns),
                        agreements.stream().flatMap(Agreement::turns),
                        held.changes(),
                        incumbents.changes(),
                        Stream.ofNullable(terminal)
                                .flatMap(known -> Stream.concat(
                                        known.networks().changes(), Stream.ofNullable(known.retiredAt()))))
                .flatMap(Function.identity())
                .collect(Collectors.toSet());
    }

    @Override
    public Grant grant(Party administration, @Nullable Band band, Instant at) {
        if (unseen.contains(administration)) {
            return EVERYTHING;
        }
        List<AgreementTerms> agreed = agreed(administration, at);
        Function<AgreementKind, DoubleStream> limits = kind -> agreed.stream()
                .filter(terms -> terms.kind() == kind
                        && covers(
                                terms.ranges(),
                                band,
                                kind == AgreementKind.FEEDER_LINK_COORDINATION ? Annex2.BAND : Band.UPLINK))
                .mapToDouble(AgreementTerms::limit);
        return new Grant(
                covers(
                        authorized(administration, at).stream()
                                .flatMap(terms -> terms.ranges().stream())
                                .toList(),
                        band,
                        Band.UPLINK),
                incumbents.mayHaveLicensed(administration, band, at),
                limits.apply(AgreementKind.OVER_TERRITORY).count() > 0,
                orNull(limits.apply(AgreementKind.SHORTER_DISTANCE).min()),
                orNull(limits.apply(AgreementKind.HIGHER_HORIZON_DENSITY).max()),
                orNull(limits.apply(AgreementKind.HIGHER_PFD).max()),
                orNull(limits.apply(AgreementKind.FEEDER_LINK_COORDINATION).min()));
    }

    @Override
    public boolean knows(Party administration) {
        return !unseen.contains(administration);
    }

    @Override
    public boolean disabled(Instant at) {
        return held.at(at);
    }

    @Override
    public List<FeederLinkSite> feederLinks(Instant at) {
        return incumbents.feederLinks.stream()
                .filter(entry -> entry.standsAt(at))
                .map(entry -> new FeederLinkSite(
                        entry.name(),
                        entry.custody().owner(),
                        entry.particulars().latitude().degrees(),
                        entry.particulars().longitude().degrees(),
                        entry.particulars().ranges()))
                .toList();
    }

    List<AuthorizationTerms> authorized(Party administration, Instant at) {
        return terminal == null || !terminal.inServiceAt(at)
                ? List.of()
                : authorizations.stream()
                        .filter(any -> any.grantor().equals(administration))
                        .flatMap(any -> any.covering(terminal, at, at).stream())
                        .toList();
    }

    List<AgreementTerms> agreed(Party administration, Instant at) {
        return agreements.stream()
                .filter(any -> any.grantor().equals(administration)
                        && any.network()
                                .id()
                                .equals(requireNonNull(terminal)
                                        .networks()
                                        .at(at)
                                        .id()))
                .flatMap(any -> any.inForceAt(at).stream())
                .toList();
    }

    /** Where the terminal's frequencies are not known, any range in the band will do. */
    private static boolean covers(List<Band> ranges, @Nullable Band band, Band scope) {
        return band == null
                ? ranges.stream().anyMatch(scope::overlaps)
                : band.overlaps(scope) && band.within(scope).coveredBy(ranges);
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
