package org.esimdesk.engineering.screening;

import java.util.ArrayList;
import java.util.List;
import org.esimdesk.engineering.annexes.Annex2;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.annexes.PfdMask;
import org.esimdesk.engineering.annexes.ShipLimits;
import org.esimdesk.engineering.atlas.Area;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.Place;
import org.esimdesk.engineering.screening.OpenEpisode.Reading;
import org.esimdesk.engineering.screening.OpenEpisode.Topic;
import org.esimdesk.engineering.screening.Unchecked.UncheckedReason;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Checks positions of one track against each provision, on one thread. */
final class ProvisionCheck {
    private static final Topic DISABLED = Topic.of(EpisodeKind.DISABLED, Provision.RESOLVES_5_2, null);

    /** With no administration, so that a stretch stays one while the nearest State changes. */
    private static final Topic HORIZON = Topic.of(EpisodeKind.HORIZON, Provision.ANNEX_3_2_2, null);

    private final Atlas atlas;
    private final Track track;
    private final EsimKind kind;
    private final @Nullable PreparedStation station;
    private final Permissions permissions;
    private final PermissionsCache inForce;
    private final EpisodeBuilder runs;
    private List<Annex2.Annex2Part> annex2Parts = List.of();

    ProvisionCheck(
            Atlas atlas,
            TerminalTrack subject,
            @Nullable PreparedStation station,
            PermissionsCache inForce,
            EpisodeBuilder runs) {
        this.atlas = atlas;
        this.track = subject.track();
        this.kind = subject.kind();
        this.station = station;
        this.permissions = subject.permissions();
        this.inForce = inForce;
        this.runs = runs;
    }

    /** Whether the log says that the terminal transmitted, by a state or by a power. */
    static boolean transmitted(Track track, int index) {
        return track.transmitter(index) == Track.Transmitter.ON || !Double.isNaN(track.powerDbw(index));
    }

    TrackResult inspect(int index) {
        if (track.transmitter(index) == Track.Transmitter.OFF) {
            return TrackResult.SILENT;
        }
        inForce.moveTo(track.epochMillis(index));
        if (station == null) {
            inspectUnknown(index);
        } else {
            inspectKnown(index, station);
        }
        return runs.result();
    }

    private void inspectUnknown(int index) {
        double frequency = track.frequencyMhz(index);
        Band band = Double.isNaN(frequency) ? null : Carrier.around(frequency, 0);
        orderToDisable();
        if (band != null && !band.overlaps(Band.UPLINK)) {
            outsideTheBand(frequency);
            return;
        }
        if (kind != EsimKind.LAND) {
            runs.unchecked(UncheckedReason.STATION_UNKNOWN);
        }
        Place place = atlas.at(track.latitude(index), track.longitude(index));
        territories(place.territories(), band, frequency);
        if (kind == EsimKind.MARITIME) {
            coasts(place.coasts(), band, frequency);
        }
    }

    private void inspectKnown(int index, PreparedStation known) {
        double elevation = PreparedStation.elevationDeg(
                known.station(), track.latitude(index), track.longitude(index), track.altitudeM(index));
        if (elevation < known.station().minElevationDeg()) {
            runs.note(
                    Topic.of(EpisodeKind.OUT_OF_VIEW),
                    new Reading(elevation, known.station().minElevationDeg(), Double.NaN));
            runs.unchecked(UncheckedReason.OUT_OF_VIEW);
            return;
        }
        orderToDisable();
        List<Carrier> carriers = known.carriers(track.frequencyMhz(index), track.powerDbw(index));
        if (carriers.isEmpty()) {
            outsideTheBand(track.frequencyMhz(index));
            return;
        }
        Place place = atlas.at(track.latitude(index), track.longitude(index));
        List<Area> territories = place.territories();
        List<Place.Coast> coasts = kind == EsimKind.MARITIME ? place.coasts() : List.of();
        for (Carrier carrier : carriers) {
            territories(territories, carrier.band(), carrier.centreMhz());
            if (kind == EsimKind.MARITIME) {
                coasts(coasts, carrier.band(), carrier.centreMhz());
                horizon(place, carrier, known.horizonDensity(carrier, elevation));
            } else if (kind == EsimKind.AERONAUTICAL) {
                pfd(place, track.altitudeM(index), elevation, carrier, known);
            }
            feederLinks(place, carrier, known);
        }
    }

    private void orderToDisable() {
        if (inForce.disabled()) {
            runs.note(DISABLED, Reading.NONE);
        }
    }

    /** The administrations that answer for an area which the position concerns. */
    private List<Party> administrations(Area area) {
        List<Party> parties = area.answerable().administrations();
        if (parties.isEmpty()) {
            runs.note(Topic.of(EpisodeKind.UNDETERMINED), Reading.NONE).concern(area);
            runs.unchecked(UncheckedReason.UNDETERMINED_TERRITORY);
        }
        for (int i = 0; i < parties.size(); i++) {
            if (!permissions.knows(parties.get(i))) {
                runs.unchecked(UncheckedReason.OTHERS_REGISTERS);
            }
        }
        return parties;
    }

    private void outsideTheBand(double frequencyMhz) {
        runs.unchecked(UncheckedReason.OUTSIDE_THE_BAND);
        runs.note(Topic.of(EpisodeKind.OUTSIDE_THE_BAND), new Reading(frequencyMhz, Double.NaN, frequencyMhz));
    }

    private void territories(List<Area> territories, @Nullable Band band, double frequencyMhz) {
        Reading reading = new Reading(Double.NaN, Double.NaN, frequencyMhz);
        for (Area area : territories) {
            for (Party party : administrations(area)) {
                Grant grant = inForce.grant(party, band);
                if (!grant.authorized()) {
                    runs.note(Topic.of(EpisodeKind.TERRITORY, Provision.RESOLVES_3, party), reading)
                            .concern(area);
                }
                if (kind == EsimKind.AERONAUTICAL
                        && station != null
                        && grant.terrestrialServices()
                        && !grant.overflight()) {
                    runs.note(Topic.of(EpisodeKind.OVERFLIGHT, Provision.ANNEX_3_3_3, party), reading)
                            .concern(area);
                }
            }
        }
    }

    private void coasts(List<Place.Coast> coasts, @Nullable Band band, double frequencyMhz) {
        // Mapped ones first: "possibly" adds nothing where an administration's coast is certainly too near.
        for (int pass = 0; pass < 2; pass++) {
            for (Place.Coast coast : coasts) {
                if (coast.mapped() == (pass == 0)) {
                    administrations(coast.area()).forEach(party -> coast(coast, party, band, frequencyMhz));
                }
            }
        }
    }

    private void coast(Place.Coast coast, Party party, @Nullable Band band, double frequencyMhz) {
        double limit = inForce.grant(party, band).leastCoastKm();
        Reading reading = new Reading(coast.km(), limit, frequencyMhz);
        Topic certain = Topic.of(EpisodeKind.COAST, Provision.ANNEX_3_2_1, party);
        if (coast.mapped()) {
            if (coast.km() < limit) {
                runs.note(certain, reading).concern(coast.area());
            }
        } else if (limit > 0
                && coast.km() <= Math.max(0, limit - Place.TERRITORIAL_SEA_KM)
                && !runs.notedHere(certain)) {
            runs.note(Topic.of(EpisodeKind.POSSIBLE_COAST, Provision.ANNEX_3_2_1, party), reading)
                    .concern(coast.area());
        }
    }

    private void horizon(Place place, Carrier carrier, double density) {
        if (Comparison.fits(ShipLimits.HORIZON_LIMIT - density)) {
            return;
        }
        Place.Coast coast = place.nearestCoast().orElseThrow();
        List<Party> unagreed = new ArrayList<>(1);
        double limit = Double.POSITIVE_INFINITY;
        for (Party party : administrations(coast.area())) {
            double agreed = inForce.grant(party, carrier.band()).mostHorizonDensity();
            if (!Comparison.fits(agreed - density)) {
                unagreed.add(party);
                limit = Math.min(limit, agreed);
            }
        }
        if (!unagreed.isEmpty()) {
            runs.note(HORIZON, new Reading(density, limit, carrier.centreMhz()))
                    .approach(coast.area(), unagreed, coast.km());
        }
    }

    private void pfd(Place place, double altitudeM, double elevationDeg, Carrier carrier, PreparedStation known) {
        if (!PositionCalculator.isAltitude(altitudeM)) {
            runs.note(Topic.of(EpisodeKind.NO_ALTITUDE), Reading.NONE);
            runs.unchecked(UncheckedReason.NO_ALTITUDE);
            return;
        }
        Provision provision = PfdMask.at(altitudeM / 1_000).provision();
        for (GroundPfd.Margin margin : known.pfd().margins(place, altitudeM / 1_000, elevationDeg, carrier, 0)) {
            for (Party party : administrations(margin.area())) {
                double least = inForce.grant(party, carrier.band()).leastPfdMarginDb();
                if (!Comparison.fits(margin.db() - least)) {
                    runs.note(
                                    Topic.of(EpisodeKind.PFD, provision, party),
                                    new Reading(margin.db(), least, carrier.centreMhz()))
                            .concern(margin.area());
                }
            }
        }
    }

    private void feederLinks(Place place, Carrier carrier, PreparedStation known) {
        if (!permissions.knowsFeederLinks() && carrier.band().overlaps(Annex2.BAND)) {
            runs.unchecked(UncheckedReason.FEEDER_LINKS);
        }
        if (inForce.feederLinks().isEmpty() || !carrier.band().overlaps(Annex2.BAND)) {
            return;
        }
        annex2Parts = annex2Parts.isEmpty() ? known.annex2Parts() : annex2Parts;
        Annex2.Annex2Part part = annex2Parts.get(carrier.emission());
        Provision provision = part == Annex2.Annex2Part.C
                ? Provision.ANNEX_2_C
                : part == Annex2.Annex2Part.B ? Provision.ANNEX_2_B : Provision.ANNEX_2_A;
        for (PermissionsCache.Sited sited : inForce.feederLinks()) {
            FeederLinkSite link = sited.link();
            if (link.bands().stream().anyMatch(carrier.band()::overlaps)) {
                Double agreed =
                        inForce.grant(link.administration(), carrier.band()).feederLinkKm();
                double restricted = agreed == null ? part.restrictedKm() : agreed;
                double careful = agreed == null ? part.carefulKm() : agreed;
                double km = place.point().kmTo(sited.point());
                if (km < careful) {
                    EpisodeKind advice =
                            km < restricted ? EpisodeKind.FEEDER_LINK_RESTRICT : EpisodeKind.FEEDER_LINK_CARE;
                    runs.note(
                            new Topic(advice, provision, link.administration(), link.name()),
                            new Reading(km, km < restricted ? restricted : careful, carrier.centreMhz()));
                }
            }
        }
    }
}
