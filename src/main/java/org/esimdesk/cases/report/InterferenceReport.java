package org.esimdesk.cases.report;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Frequency;
import org.jspecify.annotations.Nullable;

/**
 * What the affected administration says has happened. A partial report is still a report (No. 15.27).
 *
 * @param harmful harmful in the sense of No. 1.169, and not only unacceptable
 * @param observations times other than the first
 */
public record InterferenceReport(
        String title,
        @Prose String description,
        Frequency frequencyMhz,
        Instant observedFrom,
        @Nullable Instant observedUntil,
        boolean harmful,
        Victim victim,
        @Folded List<Observation> observations,
        @Folded @Prose @Nullable String nature,
        @Folded @Prose @Nullable String actionRequested,
        @Folded @Nullable Interferer interferer,
        @Folded @Nullable WantedTransmitter wanted)
        implements Checked {

    /** Against whom, and where, a receiving ESIM has no claim. */
    private record Exemption(Interferer.InterfererService service, Band band, Provision provision) {}

    private static final List<Exemption> EXEMPTIONS = List.of(
            new Exemption(
                    Interferer.InterfererService.NON_GSO_FIXED_SATELLITE,
                    Band.ofMhz(17_800, 18_600),
                    Provision.RESOLVES_1_1_8),
            new Exemption(
                    Interferer.InterfererService.BROADCASTING_SATELLITE_FEEDER_LINK,
                    Band.ofMhz(17_700, 18_400),
                    Provision.RESOLVES_1_1_9),
            new Exemption(Interferer.InterfererService.TERRESTRIAL, Band.DOWNLINK, Provision.RESOLVES_1_2_1));

    @Override
    public void check() {
        if (!band().touchesResolution()) {
            throw Refusal.invalid("frequencyMhz", "frequency-outside-bands", frequencyMhz)
                    .under(Provision.RESOLVES_1);
        }
        if (observedUntil != null && observedUntil.isBefore(observedFrom)) {
            throw Refusal.invalid("observedUntil", "ends-before-start");
        }
    }

    /** What the interfering emission occupies, as far as its width is known. */
    public Band band() {
        return Band.around(frequencyMhz, interferer == null ? null : interferer.bandwidthMhz());
    }

    public List<Observation> allObservations() {
        return Stream.concat(Stream.of(new Observation(observedFrom, observedUntil)), observations.stream())
                .toList();
    }

    /** The provision under which the victim has no claim to protection, if there is one. */
    public Optional<Provision> noClaimUnder() {
        if (victim.service() != Victim.VictimService.ESIM || interferer == null || interferer.unlawful()) {
            return Optional.empty();
        }
        Interferer.InterfererService against = interferer.service();
        return EXEMPTIONS.stream()
                .filter(exemption ->
                        exemption.service == against && exemption.band.contains(Band.around(frequencyMhz, null)))
                .map(Exemption::provision)
                .findFirst();
    }

    public InterferenceReport withObservations(List<Observation> others) {
        return new InterferenceReport(
                title,
                description,
                frequencyMhz,
                observedFrom,
                observedUntil,
                harmful,
                victim,
                others,
                nature,
                actionRequested,
                interferer,
                wanted);
    }
}
