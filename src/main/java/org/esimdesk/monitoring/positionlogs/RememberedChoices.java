package org.esimdesk.monitoring.positionlogs;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.esimdesk.engineering.tracks.reading.PositionLog;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.monitoring.positionlogs.LogEvent.ReadingRequested;
import org.esimdesk.shared.fields.Ref;
import org.springframework.stereotype.Component;

/** Finds how a party last chose to read a file with the same headings as a new one. */
@Component
class RememberedChoices {

    /** A log that takes choices over hands them on, so only headings that have not been seen for this long are forgotten. */
    private static final int LOGS_SEARCHED = 500;

    private final Store store;
    private final LogFiles files;

    RememberedChoices(Store store, LogFiles files) {
        this.store = store;
        this.files = files;
    }

    /** A new request for a log that has just been uploaded, if there are choices to take over. */
    Optional<ReadingRequested> forUpload(UploadedLog log, Path file) {
        Condition own = Condition.where("v.owner = ? AND v.status IN ('read', 'screening', 'screened')", log.owner());
        // A log that was read again with no choices counts too: that is how they are forgotten.
        List<UploadedLog> chosen = store
                .firstStates(UploadedLog.STREAM, own, Sort.latestFirst("uploaded", "uploaded_at"), LOGS_SEARCHED)
                .stream()
                .filter(other -> other.readAgain()
                        || !other.request().instructions().lasting().names().isEmpty())
                .sorted(Comparator.comparing(
                                (UploadedLog other) -> other.askedBy().recordedAt())
                        .reversed())
                .toList();
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        ReadingRequested asked = log.request();
        String headings = PositionLog.excerpt(file, asked.instructions().options())
                .map(LogExcerpt::fingerprint)
                .orElse("");
        return chosen.stream()
                .filter(other -> !headings.isEmpty() && headings.equals(fingerprint(other)))
                .findFirst()
                .map(other -> new ReadingRequested(
                        asked.instructions().after(other.request().instructions()),
                        asked.named(),
                        asked.screenAtOnce(),
                        asked.language(),
                        new Ref(other.id(), other.file().name())))
                .filter(request -> !request.instructions().equals(asked.instructions()));
    }

    private String fingerprint(UploadedLog log) {
        LogExcerpt excerpt =
                log.read() == null ? null : files.report(log.read()).excerpt();
        return excerpt == null ? "" : excerpt.fingerprint();
    }
}
