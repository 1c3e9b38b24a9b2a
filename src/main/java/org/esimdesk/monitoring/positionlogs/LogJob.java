package org.esimdesk.monitoring.positionlogs;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.esimdesk.engineering.screening.ScreenedLog;
import org.esimdesk.engineering.screening.Screening;
import org.esimdesk.engineering.tracks.PackedTracks;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.ReadingReport;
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

    LogJob(Store store, StoredFiles files, LogFiles logFiles, RegisterReader registers, CurrentAtlas currentAtlas) {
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
        boolean willScreen =
                log.status() == UploadedLog.LogStatus.SCREENING || log.request().screenAtOnce();
        try (WorkFile file = WorkFile.of(out -> files.copy(log.file().sha256(), out));
                PositionLog positions = PositionLog.read(
                        file.path(),
                        log.request().instructions().options(),
                        (share, rows) -> gauge.reached(willScreen ? share / 2 : share))) {
            if (log.status() == UploadedLog.LogStatus.READING) {
                keep(log, positions);
            }
            UploadedLog now = store.state(UploadedLog.STREAM, id);
            if (now.status() == UploadedLog.LogStatus.SCREENING && now.request().equals(log.request())) {
                screen(now, positions, gauge);
            }
        } catch (Refusal refusal) {
            conclude(store.state(UploadedLog.STREAM, id), log, refusal);
        }
    }

    @Override
    public void giveUp(String id) {
        UploadedLog log = store.state(UploadedLog.STREAM, id);
        conclude(log, log, Refusal.conflict("job-failed"));
    }

    private void keep(UploadedLog log, PositionLog positions) throws IOException {
        ReadingReport report = positions.report();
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

    private void screen(UploadedLog log, PositionLog positions, Gauge gauge) throws IOException {
        RegisterReader.PartyReading reading = registers.readBy(log.owner());
        List<RegisterReader.Identified> tracks = positions.tracks().stream()
                .map(track -> reading.identify(
                        track,
                        log.request().named(),
                        log.request().instructions().kind()))
                .toList();
        ScreenedLog screened = Screening.of(
                currentAtlas.atlas(),
                tracks.stream().map(RegisterReader.Identified::subject).toList(),
                THREADS,
                (done, total) -> {
                    gauge.reached(0.5 + 0.5 * done / Math.max(1, total));
                    return true;
                });
        LogResult result = new LogResult(
                IntStream.range(0, tracks.size())
                        .mapToObj(i -> new LogResult.TrackOutcome(
                                tracks.get(i).terminal(), screened.tracks().get(i)))
                        .toList(),
                tracks.stream()
                        .map(RegisterReader.Identified::unseen)
                        .distinct()
                        .flatMap(Set::stream)
                        .distinct()
                        .sorted()
                        .toList());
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

    private void conclude(UploadedLog now, UploadedLog begun, Refusal refusal) {
        if (now.busy() && now.request().equals(begun.request())) {
            conclude(now, new Rejected(FileRejection.of(refusal, now.request().language())), List.of());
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
}
