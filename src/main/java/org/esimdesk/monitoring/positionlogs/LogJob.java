package org.esimdesk.monitoring.positionlogs;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.screening.ScreenedLog;
import org.esimdesk.engineering.screening.Screening;
import org.esimdesk.engineering.tracks.PackedTracks;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.reading.ReadingProgress;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.engineering.tracks.report.ReadingWarning;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.eventstore.files.WorkFile;
import org.esimdesk.eventstore.jobs.Job;
import org.esimdesk.monitoring.boundaries.CurrentAtlas;
import org.esimdesk.monitoring.clearance.RegisterReader;
import org.esimdesk.monitoring.positionlogs.LogCommand.Conclude;
import org.esimdesk.monitoring.positionlogs.LogEvent.Read;
import org.esimdesk.monitoring.positionlogs.LogEvent.Rejected;
import org.esimdesk.monitoring.positionlogs.LogEvent.Screened;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.FileRejection;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a log, or screens it, as its status asks. */
@Component
class LogJob implements Job {
    static final String KIND = "position-log";

    /** A core is left for the people who are working meanwhile. */
    private static final int THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);

    private final Store store;
    private final StoredFiles files;
    private final LogFiles logFiles;
    private final RegisterReader registers;
    private final CurrentAtlas currentAtlas;

    private final RememberedChoices remembered;

    LogJob(
            Store store,
            StoredFiles files,
            LogFiles logFiles,
            RegisterReader registers,
            CurrentAtlas currentAtlas,
            RememberedChoices remembered) {
        this.remembered = remembered;
        this.store = store;
        this.files = files;
        this.logFiles = logFiles;
        this.registers = registers;
        this.currentAtlas = currentAtlas;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(String id, Gauge gauge) throws IOException {
        UploadedLog log = store.state(UploadedLog.STREAM, id);
        if (!log.busy()) {
            return;
        }
        try (WorkFile file = WorkFile.of(out -> files.copy(log.file().sha256(), out))) {
            if (log.status() == UploadedLog.LogStatus.READING && !log.readAgain()) {
                remembered.forUpload(log, file.path()).ifPresent(request -> conclude(log, request, List.of()));
            }
            UploadedLog now = store.state(UploadedLog.STREAM, id);
            if (now.busy()) {
                work(now, file.path(), gauge);
            }
        }
    }

    private void work(UploadedLog log, Path file, Gauge gauge) throws IOException {
        JobProgress progress = new JobProgress(
                gauge,
                log.status() == UploadedLog.LogStatus.SCREENING || log.request().screenAtOnce());
        // As of the upload, so that a later screening reads the file just as it was shown.
        ReadingOptions options =
                log.request().instructions().options().at(log.uploadedBy().recordedAt());
        try (PositionLog positions = PositionLog.read(file, options, progress)) {
            RegisterReader.PartyReading registered = registers.readBy(log.owner());
            Function<Track, RegisterReader.Identified> identify = track -> registered.identify(
                    track, log.request().named(), log.request().instructions().kind());
            ReadingReport report = positions.checkedReport(
                    currentAtlas.atlas(),
                    track -> identify.apply(track).subject().kind());
            if (log.status() == UploadedLog.LogStatus.READING) {
                keep(log, positions, report);
            }
            UploadedLog now = store.state(UploadedLog.STREAM, log.id());
            if (now.status() == UploadedLog.LogStatus.SCREENING && now.request().equals(log.request())) {
                screen(now, positions.tracks().stream().map(identify).toList(), report.warnings(), gauge);
            }
        } catch (Refusal refusal) {
            reject(log, refusal, progress.excerpt == null ? null : logFiles.stageJson(progress.excerpt));
        }
    }

    @Override
    public void giveUp(String id) {
        UploadedLog log = store.state(UploadedLog.STREAM, id);
        reject(log, Refusal.conflict("job-failed"), null);
    }

    private void keep(UploadedLog log, PositionLog positions, ReadingReport report) throws IOException {
        if (log.request().named() != null && report.terminals() > 1) {
            throw Refusal.invalid("terminal", "log-of-many", report.terminals());
        }
        StoredFiles.Staged reportFile = logFiles.stageJson(report);
        StoredFiles.Staged packed = logFiles.stage(out -> PackedTracks.write(positions.tracks(), out));
        Read read = new Read(
                report.accepted(),
                report.terminals(),
                report.setAside(),
                requireNonNull(report.from()),
                requireNonNull(report.to()),
                reportFile.named("reading.json.gz"),
                packed.named("tracks.bin"));
        conclude(log, read, List.of(reportFile, packed));
    }

    private void screen(
            UploadedLog log, List<RegisterReader.Identified> tracks, List<ReadingWarning> warnings, Gauge gauge)
            throws IOException {
        ScreenedLog screened = Screening.of(
                        currentAtlas.atlas(),
                        tracks.stream().map(RegisterReader.Identified::subject).toList(),
                        THREADS,
                        (done, total) -> {
                            gauge.reached(0.5 + 0.5 * done / Math.max(1, total));
                            return true;
                        })
                .after(warnings);
        LogResult result = new LogResult(
                IntStream.range(0, tracks.size())
                        .mapToObj(i -> new LogResult.TrackOutcome(
                                tracks.get(i).terminal(),
                                screened.tracks().get(i),
                                tracks.get(i).subject().track().particulars()))
                        .toList(),
                tracks.stream()
                        .map(RegisterReader.Identified::unseen)
                        .distinct()
                        .flatMap(Set::stream)
                        .distinct()
                        .sorted()
                        .toList(),
                warnings);
        StoredFiles.Staged file = logFiles.stageJson(result);
        conclude(
                log,
                new Screened(
                        result.episodes()
                                .filter(LogResult.NumberedEpisode::finding)
                                .count(),
                        screened.map(),
                        file.named("screening.json.gz")),
                List.of(file));
    }

    private void reject(UploadedLog begun, Refusal refusal, StoredFiles.@Nullable Staged excerpt) {
        UploadedLog now = store.state(UploadedLog.STREAM, begun.id());
        List<StoredFiles.Staged> staged = Stream.ofNullable(excerpt).toList();
        if (now.busy() && now.request().equals(begun.request())) {
            FileRejection rejection = FileRejection.of(refusal, now.request().language());
            conclude(now, new Rejected(rejection, excerpt == null ? null : excerpt.named("excerpt.json.gz")), staged);
        } else {
            staged.forEach(files::release);
        }
    }

    private void conclude(UploadedLog log, LogEvent outcome, List<StoredFiles.Staged> staged) {
        store.writer().run(() -> {
            long before = store.state(UploadedLog.STREAM, log.id()).version();
            store.send(
                    UploadedLog.STREAM,
                    log.id(),
                    new Conclude(log.version(), outcome),
                    log.askedBy().again(store.now()));
            // A log that was withdrawn or asked anew meanwhile records no outcome, and then needs no files.
            if (store.state(UploadedLog.STREAM, log.id()).version() > before) {
                staged.forEach(files::keep);
            }
        });
        staged.forEach(files::release);
    }

    /** Moves the gauge, of which reading is the first half if screening follows, and keeps the file's first rows. */
    private static final class JobProgress implements ReadingProgress {
        private final Gauge gauge;
        private final boolean willScreen;
        private @Nullable LogExcerpt excerpt;

        JobProgress(Gauge gauge, boolean willScreen) {
            this.gauge = gauge;
            this.willScreen = willScreen;
        }

        @Override
        public void reached(double share, long rows) {
            gauge.reached(willScreen ? share / 2 : share);
        }

        @Override
        public void began(LogExcerpt firstRows) {
            excerpt = firstRows;
        }
    }
}
