package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.atlas.Area;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.jspecify.annotations.Nullable;

/** An episode to which further positions may still be added. */
final class OpenEpisode {
    final Topic topic;
    final int first;
    int last;

    private final List<Area> areas = new ArrayList<>(1);
    private boolean transmitted;
    private int worstIndex;
    private Reading worst;

    /** For the horizon limit alone: the administrations that are nearest where the stretch comes closest to a coast. */
    private List<Party> nearest = List.of();

    private double nearestKm = Double.POSITIVE_INFINITY;

    record Topic(
            EpisodeKind kind,
            @Nullable Provision provision,
            @Nullable Party administration,
            @Nullable String feederLink) {
        static Topic of(EpisodeKind kind) {
            return new Topic(kind, null, null, null);
        }

        static Topic of(EpisodeKind kind, Provision provision, @Nullable Party administration) {
            return new Topic(kind, provision, administration, null);
        }
    }

    /** A value with its limit and frequency. Each is NaN where it does not apply. */
    record Reading(double value, double limit, double frequencyMhz) {
        static final Reading NONE = new Reading(Double.NaN, Double.NaN, Double.NaN);
    }

    OpenEpisode(Topic topic, int first, Reading reading) {
        this.topic = topic;
        this.first = first;
        this.last = first;
        this.worstIndex = first;
        this.worst = reading;
    }

    void extend(int index, Reading reading, boolean known) {
        last = index;
        transmitted |= known;
        if (excess(reading) > excess(worst)) {
            worst = reading;
            worstIndex = index;
        }
    }

    void concern(Area area) {
        if (!areas.contains(area)) {
            areas.add(area);
        }
    }

    void approach(Area area, List<Party> administrations, double km) {
        if (km < nearestKm) {
            nearestKm = km;
            nearest = administrations;
            areas.clear();
            areas.add(area);
        }
    }

    /** Appends the episode that continues it in the next slice of the track. */
    void absorb(OpenEpisode later) {
        extend(later.worstIndex, later.worst, later.transmitted);
        last = later.last;
        if (topic.kind == EpisodeKind.HORIZON) {
            later.areas.forEach(area -> approach(area, later.nearest, later.nearestKm));
        } else {
            later.areas.forEach(this::concern);
        }
    }

    Stream<Episode> episodes(Track track) {
        return nearest.isEmpty()
                ? Stream.of(episode(track, topic.administration))
                : nearest.stream().map(party -> episode(track, party));
    }

    private Episode episode(Track track, @Nullable Party administration) {
        EpisodeKind kind = topic.kind;
        boolean powerMatters = kind == EpisodeKind.HORIZON || kind == EpisodeKind.PFD;
        Double value = kind == EpisodeKind.PFD ? Double.valueOf(Comparison.margin(worst.value)) : rounded(worst.value);
        Episode.Worst at = new Episode.Worst(
                value,
                rounded(worst.limit),
                Instant.ofEpochMilli(track.epochMillis(worstIndex)),
                track.latitude(worstIndex),
                track.longitude(worstIndex),
                rounded(track.altitudeM(worstIndex)),
                Double.isNaN(worst.frequencyMhz) ? null : worst.frequencyMhz,
                powerMatters && Double.isNaN(track.powerDbw(worstIndex)));
        return new Episode(
                track.id(),
                kind,
                topic.provision,
                administration,
                areas.stream().map(Area::code).sorted().toList(),
                areas.stream().anyMatch(area -> area.answerable().disputed()),
                topic.feederLink,
                Instant.ofEpochMilli(track.epochMillis(first)),
                Instant.ofEpochMilli(track.epochMillis(last)),
                kind == EpisodeKind.GAP ? 0 : last - first + 1,
                at,
                !transmitted && kind.need() != Need.NOTHING,
                kind.need());
    }

    /** By how much the limit is broken. The horizon's is an upper limit, and every other a lower one. */
    private double excess(Reading reading) {
        return topic.kind == EpisodeKind.HORIZON ? reading.value - reading.limit : reading.limit - reading.value;
    }

    private static @Nullable Double rounded(double value) {
        return Double.isNaN(value) ? null : Comparison.hundredths(value);
    }
}
