package org.esimdesk.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.MapIdentity;
import org.esimdesk.engineering.screening.Episode;
import org.esimdesk.engineering.screening.Permissions;
import org.esimdesk.engineering.screening.ScreenedLog;
import org.esimdesk.engineering.screening.ScreenedTrack;
import org.esimdesk.engineering.screening.Screening;
import org.esimdesk.engineering.screening.TerminalTrack;
import org.esimdesk.engineering.screening.TrackResult;
import org.esimdesk.engineering.screening.Unchecked;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.ShipParticulars;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.ObjectWriter;

@Command(
        name = "screen",
        description = "Screen a position log against resolves 3 and Annex 3. It needs no server and no database.",
        footer =
                "%nExit status: 0 nothing is needed, 1 a stretch needs an authorization or an agreement, 2 a file cannot be read.")
final class Screen implements Callable<Integer> {
    static final ObjectWriter JSON = Json.MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);

    private static final long PROGRESS_STEP = 1_000_000;

    static final class OutputForm {
        @Option(names = "--json", description = "Print the episodes as one JSON object.")
        boolean json;

        @Option(
                names = "--positions",
                description = "Print one line of JSON for each accepted position, with its values.")
        boolean positions;
    }

    private record Result(
            MapIdentity map,
            long positions,
            List<Episode> episodes,
            long omittedEpisodes,
            List<String> notes,
            List<String> warnings,
            List<TerminalResult> terminals) {}

    private record TerminalResult(
            String id, int positions, TrackResult result, List<Unchecked> unchecked, ShipParticulars ship) {}

    @Parameters(paramLabel = "LOG", description = "A position log, in any of the formats of docs/position-logs.md.")
    Path file = Path.of("");

    @Option(
            names = "--station",
            required = true,
            paramLabel = "STATION.json",
            description = "The terminals' station, as for check.")
    Path stationFile = Path.of("");

    @Mixin
    LogOptions log = new LogOptions();

    @ArgGroup
    OutputForm form = new OutputForm();

    private long reported;

    @Override
    public Integer call() {
        Station station;
        try {
            station = StationFiles.read(stationFile);
        } catch (Refusal refusal) {
            StationFiles.complaints(stationFile, refusal).forEach(System.err::println);
            return ExitCode.USAGE;
        }
        try (LogOptions.CheckedLog read = log.read(file, station.kind())) {
            return screen(read.log().tracks(), read.report().warnings(), station);
        }
    }

    private int screen(List<Track> tracks, List<ReadingWarning> warnings, Station station) {
        int threads = Runtime.getRuntime().availableProcessors();
        List<TerminalTrack> subjects = tracks.stream()
                .map(track -> TerminalTrack.of(track, station, Permissions.NONE))
                .toList();
        ScreenedLog screened =
                Screening.of(Atlas.builtIn(), subjects, threads, this::progress).after(warnings);
        List<String> doubts = warnings.stream()
                .map(warning -> Messages.ENGLISH.say(warning.phrase()))
                .toList();
        List<String> notes = ScreenText.notes(screened, station);
        if (form.positions) {
            new ScreenPositions(Atlas.builtIn(), station).print(tracks, threads, System.out);
            notes.forEach(System.err::println);
        } else if (form.json) {
            System.out.println(JSON.writeValueAsString(result(screened, tracks, notes, doubts)));
        } else {
            ScreenText.print(screened, tracks);
            warnings.forEach(warning -> ConsoleOutput.say("screen.warning", warning.phrase()));
            notes.forEach(System.out::println);
        }
        return screened.needsSomething() ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private static Result result(ScreenedLog screened, List<Track> read, List<String> notes, List<String> warnings) {
        List<ScreenedTrack> tracks = screened.tracks();
        return new Result(
                screened.map(),
                tracks.stream().mapToLong(ScreenedTrack::positions).sum(),
                tracks.stream().flatMap(track -> track.episodes().stream()).toList(),
                tracks.stream().mapToLong(ScreenedTrack::omittedEpisodes).sum(),
                notes,
                warnings,
                IntStream.range(0, tracks.size())
                        .mapToObj(i -> new TerminalResult(
                                tracks.get(i).terminal(),
                                tracks.get(i).positions(),
                                tracks.get(i).result(),
                                tracks.get(i).unchecked(),
                                read.get(i).particulars()))
                        .toList());
    }

    private boolean progress(long done, long total) {
        if (done >= reported + PROGRESS_STEP) {
            reported += PROGRESS_STEP;
            System.err.println(Messages.ENGLISH.say(Phrase.of("screen.progress", done, total)));
        }
        return true;
    }
}
