package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.List;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * How far a case has come.
 *
 * @param bureauMessages the versions at which the Bureau has written since it was last asked to assist
 */
public record CaseProgress(Stage stage, @Nullable Closure closure, boolean bureauAssists, List<Long> bureauMessages) {
    static final CaseProgress START = new CaseProgress(Stage.REPORTED, null, false, List.of());

    public record Closure(
            CaseOutcome outcome,
            @Prose String text,
            Party closedBy,
            Instant closedAt,
            @Nullable Party recordedBy,
            @Internal long version) {}

    /** @param measures as they are after the event */
    CaseProgress after(RecordedEvent<CaseEvent> recorded, Measures measures) {
        CaseEvent event = recorded.event();
        EventMetadata metadata = recorded.metadata();
        Closure closed = event instanceof Closed close
                ? new Closure(
                        close.outcome(),
                        close.text(),
                        metadata.acting(),
                        metadata.occurredAt(),
                        metadata.recordedForAnother() ? metadata.party() : null,
                        recorded.version())
                : closure;
        boolean bureauWrote = event instanceof MessageSent && metadata.acting().isBureau();
        List<Long> messages = bureauWrote ? ImmutableLists.plus(bureauMessages, recorded.version()) : bureauMessages;
        return new CaseProgress(
                stageAfter(event, measures),
                event instanceof Reopened ? null : closed,
                bureauAssists || event instanceof AssistanceRequested,
                event instanceof AssistanceRequested ? List.of() : messages);
    }

    CaseProgress undoing(RecordedAct act) {
        return new CaseProgress(
                stage,
                closure,
                bureauAssists,
                bureauMessages.stream()
                        .filter(version -> version != act.version())
                        .toList());
    }

    boolean bureauOwesWord() {
        return bureauAssists && bureauMessages.isEmpty();
    }

    private Stage stageAfter(CaseEvent event, Measures measures) {
        if (event instanceof Reopened) {
            return Stage.COOPERATION;
        } else if (event instanceof Closed || stage == Stage.CLOSED) {
            return Stage.CLOSED;
        } else if (measures.anyOpen()) {
            return Stage.MITIGATION;
        } else if (measures.anyCounts()) {
            return Stage.VERIFICATION;
        } else if (stage == Stage.VERIFICATION) {
            return Stage.MITIGATION;
        }
        return stage == Stage.REPORTED && event instanceof Acknowledged ? Stage.COOPERATION : stage;
    }
}
