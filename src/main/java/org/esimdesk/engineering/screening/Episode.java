package org.esimdesk.engineering.screening;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.AreaCode;
import org.jspecify.annotations.Nullable;

/**
 * One terminal, one provision and one administration, over positions that follow each other with no gap.
 *
 * @param provision null for what only describes the log, such as a gap
 * @param areas the map's codes that it concerns
 * @param disputed whether one of them is disputed; each claimant then has an episode of its own
 * @param feederLink the name of the station that advice is about
 * @param from its first position's time
 * @param until its last position's time
 * @param ifTransmitting the log says at none of its positions that the terminal transmitted
 */
public record Episode(
        String terminal,
        EpisodeKind kind,
        @Nullable Provision provision,
        @Nullable Party administration,
        List<String> areas,
        boolean disputed,
        @Nullable String feederLink,
        Instant from,
        Instant until,
        int positions,
        Worst worst,
        boolean ifTransmitting,
        Need needs) {
    /**
     * The position that is furthest beyond the limit, or the first where there is no value.
     *
     * @param value {@link EpisodeKind} gives its unit
     * @param frequencyMhz the centre of the emission that gave it
     * @param atMaximumDensity the value depends on a power that the log does not give
     */
    public record Worst(
            @Nullable Double value,
            @Nullable Double limit,
            Instant time,
            double latitude,
            double longitude,
            @Nullable Double altitudeM,
            @Nullable Double frequencyMhz,
            boolean atMaximumDensity) {}

    /** What happened, with its worst value, as a sentence. */
    public Phrase what() {
        Object subject = feederLink == null ? areas.stream().map(AreaCode::new).toList() : feederLink;
        Phrase plain = Phrase.of(
                "episode." + Names.kebab(kind),
                subject,
                requireNonNullElse(worst.value, ""),
                requireNonNullElse(worst.limit, ""));
        if (ifTransmitting) {
            return Phrase.of(
                    worst.atMaximumDensity ? "episode.if-transmitting-at-maximum" : "episode.if-transmitting", plain);
        }
        return worst.atMaximumDensity ? Phrase.of("episode.if-at-maximum", plain) : plain;
    }

    /** What it would need, and from whom, as a sentence. */
    public Phrase need() {
        if (kind == EpisodeKind.UNDETERMINED) {
            return Phrase.of("episode.needs-enquiry");
        }
        Phrase need = Phrase.of("episode.needs-" + Names.kebab(needs), requireNonNullElse(administration, ""));
        return disputed ? Phrase.of("episode.disputed", need) : need;
    }
}
