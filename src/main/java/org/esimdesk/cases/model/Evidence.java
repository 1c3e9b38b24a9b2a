package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.engineering.atlas.MapIdentity;
import org.esimdesk.engineering.screening.Episode;
import org.esimdesk.engineering.screening.EpisodeKind;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;

/**
 * An episode of a position log, as its owner puts it before a case's parties. The rest of the log stays with the owner.
 *
 * @param latitude with {@code longitude}, where the worst value was
 * @param logHash the SHA-256 of the log, by which its owner can later show that it is the same one
 */
public record Evidence(
        String terminal,
        EpisodeKind episodeKind,
        @Nullable Provision provision,
        @Nullable Party administration,
        Instant from,
        Instant until,
        Latitude latitude,
        Longitude longitude,
        @Nullable Double worstValue,
        @Nullable Double limit,
        boolean ifTransmitting,
        String logHash,
        String map) {
    public static Evidence of(String terminal, Episode episode, FileRef log, MapIdentity map) {
        Episode.Worst worst = episode.worst();
        return new Evidence(
                terminal,
                episode.kind(),
                episode.provision(),
                episode.administration(),
                episode.from(),
                episode.until(),
                new Latitude(worst.latitude()),
                new Longitude(worst.longitude()),
                worst.value(),
                worst.limit(),
                episode.ifTransmitting(),
                log.sha256(),
                Stream.concat(Stream.of(map.edition()), map.officialLines().stream())
                        .collect(Collectors.joining(" + ")));
    }
}
