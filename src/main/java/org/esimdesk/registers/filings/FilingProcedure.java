package org.esimdesk.registers.filings;

import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.filings.FilingEvent.Examined;
import org.esimdesk.registers.filings.FilingEvent.Found;
import org.esimdesk.registers.filings.FilingEvent.Published;
import org.esimdesk.registers.filings.FilingEvent.Returned;
import org.esimdesk.registers.filings.FilingEvent.Submitted;
import org.esimdesk.registers.filings.FilingEvent.Withdrawn;
import org.jspecify.annotations.Nullable;

/**
 * Where a filing stands between its administration and the Bureau.
 *
 * @param assessment the latest that was stored: the Bureau's examination, or else the submission's
 * @param decision the finding that is to be published
 */
record FilingProcedure(
        FilingStatus status,
        @Nullable Commitments commitments,
        @Nullable Assessment assessment,
        @Nullable String questions,
        @Nullable Examination examination,
        @Nullable Found decision,
        @Nullable Publication publication) {
    static final FilingProcedure DRAFT = new FilingProcedure(FilingStatus.DRAFT, null, null, null, null, null, null);

    FilingProcedure after(FilingEvent event, EventMetadata metadata) {
        if (event instanceof Submitted submitted) {
            return new FilingProcedure(
                    FilingStatus.SUBMITTED, submitted.commitments(), submitted.assessment(), null, null, null, null);
        } else if (event instanceof Returned returned) {
            return new FilingProcedure(
                    FilingStatus.RETURNED, commitments, assessment, returned.questions(), null, null, null);
        } else if (event instanceof Examined examined) {
            return new FilingProcedure(
                    FilingStatus.EXAMINED,
                    commitments,
                    examined.examination().assessment(),
                    null,
                    examined.examination(),
                    null,
                    publication);
        } else if (event instanceof Found found) {
            return new FilingProcedure(
                    FilingStatus.DECIDED, commitments, assessment, null, examination, found, publication);
        } else if (event instanceof Published published) {
            Publication printed = new Publication(
                    published.finding(),
                    decision == null ? null : decision.reason(),
                    published.circular(),
                    published.circularDate(),
                    metadata.recordedForAnother() ? metadata.party() : null);
            return new FilingProcedure(
                    FilingStatus.PUBLISHED, commitments, assessment, null, examination, null, printed);
        }
        return event instanceof Withdrawn
                ? new FilingProcedure(
                        FilingStatus.WITHDRAWN, commitments, assessment, null, examination, null, publication)
                : this;
    }

    /** By the Bureau itself, and so for everybody to see. */
    boolean isPublic() {
        return publication != null && publication.recordedBy() == null;
    }

    boolean editable() {
        return status == FilingStatus.DRAFT || status == FilingStatus.RETURNED;
    }
}
