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
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Holds positions of one track against each provision, on one thread. */
final class ProvisionCheck {
    private static final Topic DISABLED = Topic.of(EpisodeKind.DISABLED, Provision.RESOLVES_5_2, null);

    /** With no administration, so that a stretch stays one while the nearest State changes. */
    private static final Topic HORIZON = Topic.of(EpisodeKind.HORIZON, Provision.ANNEX_3_2_2, null);

    private final Atlas atlas;
    private final Track track;
    private final EsimKind kind;
    private final @Nullable PreparedStation radio;
    private final PermissionsCache inForce;
    private final EpisodeBuilder runs;
    private List<Annex2.Annex2Part> annex2Parts = List.of();

    ProvisionCheck(
            Atlas atlas,
            TerminalTrack subject,
            @Nullable PreparedStation radio,
            PermissionsCache inForce,
            EpisodeBuilder runs) {
        this.atlas = atlas;
        this.track = subject.track();
        this.kind = subject.kind();
        this.radio = radio;
        this.inForce = inForce;
        this.runs = runs;
    }

    /** Whether the log says so, by a state or by a power. */
    static boolean transmitted(Track track, int index) {
        return track.transmitter(index) == Track.Transmitter.ON || !Double.isNaN(track.powerDbw(index));
    }

    TrackResult inspect(int index) {
        if (track.transmitter(index) == Track.Transmitter.OFF) {
            return TrackResult.SILENT;
        }
        inForce.moveTo(track.epochMillis(index));
        if (radio == null) {
            inspectUnknown(index);
        } else {
            inspectKnown(index, radio);
        }
        return runs.result();
    }

    private void inspectUnknown(int index) {
        double frequency = track.frequencyMhz(index);
        Band band = Double.isNaN(frequency) ? null : Carrier.around(frequency, 0);
        order();
        if (band != null && !band.overlaps(Band.UPLINK)) {
            outsideTheBand(frequency);
            return;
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
            return;
        }
        order();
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

    private void order() {
        if (inForce.disabled()) {
            runs.note(DISABLED, Reading.NONE);
        }
    }

    private void outsideTheBand(double frequencyMhz) {
        runs.note(Topic.of(EpisodeKind.OUTSIDE_THE_BAND), new Reading(frequencyMhz, Double.NaN, frequencyMhz));
    }

    private void territories(List<Area> territories, @Nullable Band band, double frequencyMhz) {
        Reading reading = new Reading(Double.NaN, Double.NaN, frequencyMhz);
        for (Area area : territories) {
            for (Party party : area.answerable().administrations()) {
                Grant grant = inForce.grant(party, band);
                if (!grant.authorized()) {
                    runs.note(Topic.of(EpisodeKind.TERRITORY, Provision.RESOLVES_3, party), reading)
                            .concern(area);
                }
                if (kind == EsimKind.AERONAUTICAL
                        && radio != null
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
                    coast.area()
                            .answerable()
                            .administrations()
                            .forEach(party -> coast(coast, party, band, frequencyMhz));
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
        for (Party party : coast.area().answerable().administrations()) {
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
            return;
        }
        Provision provision = PfdMask.at(altitudeM / 1_000).provision();
        for (GroundPfd.Margin margin : known.pfd().margins(place, altitudeM / 1_000, elevationDeg, carrier, 0)) {
            for (Party party : margin.area().answerable().administrations()) {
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
