package org.esimdesk.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.esimdesk.engineering.annexes.Annex2;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.screening.Episode;
import org.esimdesk.engineering.screening.Need;
import org.esimdesk.engineering.screening.ScreenedLog;
import org.esimdesk.engineering.screening.ScreenedTrack;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;

/** A log's episodes for a person at a terminal. */
final class ScreenText {
    private ScreenText() {}

    /** @param read the tracks that were screened, in the same order */
    static void print(ScreenedLog log, List<Track> read) {
        for (int i = 0; i < read.size(); i++) {
            ScreenedTrack track = log.tracks().get(i);
            List<Object> ship = read.get(i).particulars().parts(track.terminal());
            Object name = track.terminal().isEmpty()
                    ? Phrase.of("screen.unnamed")
                    : track.terminal().replaceAll("\\p{Cntrl}", " ");
            ConsoleOutput.say("screen.track", name, track.positions(), track.result());
            if (!ship.isEmpty()) {
                say(1, Phrase.of("screen.ship", ship));
            }
            track.unchecked().forEach(unchecked -> say(1, unchecked.phrase()));
            track.episodes().forEach(ScreenText::print);
            if (track.omittedEpisodes() > 0) {
                ConsoleOutput.say("screen.omitted", track.omittedEpisodes());
            }
        }
    }

    /** What no line of the result says, and every reader of it should know. */
    static List<String> notes(ScreenedLog log, Station station) {
        List<Phrase> notes = new ArrayList<>(List.of(Phrase.of("screen.no-registers")));
        if (station.emissions().stream().anyMatch(emission -> emission.overlaps(Annex2.BAND))) {
            notes.add(Phrase.of("screen.no-feeder-links"));
        }
        if (station.kind() == EsimKind.AERONAUTICAL) {
            notes.add(Phrase.of("screen.own-method"));
        }
        notes.add(Phrase.of("screen.map", log.map().edition(), Atlas.CREDIT.replace("©", "(c)")));
        return notes.stream().map(Messages.ENGLISH::say).toList();
    }

    private static void print(Episode episode) {
        Provision provision = episode.provision();
        Episode.Worst worst = episode.worst();
        // Times keep their seconds, so that they can be found in the log.
        say(
                1,
                Phrase.of(
                        "screen.episode",
                        episode.from().toString(),
                        episode.until().toString(),
                        provision == null ? episode.kind() : provision,
                        episode.positions()));
        say(2, episode.what());
        if (episode.needs() != Need.NOTHING) {
            say(2, episode.need());
            if (worst.value() != null) {
                say(
                        2,
                        Phrase.of(
                                "screen.worst",
                                worst.time().toString(),
                                new Latitude(worst.latitude()),
                                new Longitude(worst.longitude())));
            }
        }
    }

    private static void say(int depth, Phrase phrase) {
        System.out.println("  ".repeat(depth) + Messages.ENGLISH.say(phrase));
    }
}
