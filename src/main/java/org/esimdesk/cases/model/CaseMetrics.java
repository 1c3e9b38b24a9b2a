package org.esimdesk.cases.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.BureauInformed;
import org.esimdesk.cases.model.CaseEvent.RecordReviewed;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * What statistics count of a case, and the rest of its state would forget.
 *
 * @param frozen the figures of each released party, as they were at its release
 */
public record CaseMetrics(Milestones milestones, DutyHistory duties, Map<Party, CaseFigures> frozen) {
    /**
     * When things happened, which for a letter is before they were recorded.
     *
     * @param mitigatedAt when its measures were complete, unless the interference has been said to persist since
     */
    public record Milestones(
            Instant reportedAt,
            @Nullable Instant mitigatedAt,
            @Nullable Instant bureauKnewAt,
            @Nullable Instant assistanceAskedAt) {
        Milestones after(RecordedEvent<CaseEvent> recorded, Stage stage) {
            Instant at = recorded.metadata().occurredAt();
            boolean asked = recorded.event() instanceof AssistanceRequested;
            Instant mitigated = switch (stage) {
                case VERIFICATION -> requireNonNullElse(mitigatedAt, at);
                case CLOSED -> mitigatedAt;
                default -> null;
            };
            return new Milestones(
                    reportedAt,
                    mitigated,
                    bureauKnewAt == null && (asked || recorded.event() instanceof BureauInformed) ? at : bureauKnewAt,
                    assistanceAskedAt == null && asked ? at : assistanceAskedAt);
        }
    }

    /**
     * How long each step took from the report, and how the case stands.
     *
     * @param networks those of its suspected sources
     */
    public record CaseFigures(
            Stage stage,
            @Nullable Long acknowledgeMinutes,
            @Nullable Long mitigateMinutes,
            @Nullable Long closeMinutes,
            @Nullable CaseOutcome outcome,
            List<Ref> networks) {}

    static CaseMetrics opened(EventMetadata metadata) {
        return new CaseMetrics(new Milestones(metadata.occurredAt(), null, null, null), DutyHistory.EMPTY, Map.of());
    }

    /** @param changed the case after the event */
    CaseMetrics after(RecordedEvent<CaseEvent> recorded, Case changed) {
        DutyHistory book = recorded.event() instanceof RecordReviewed reviewed && reviewed.review() == Review.DISOWNED
                ? duties.undoing(changed.recordedAct(reviewed.record()).orElseThrow())
                : duties;
        Milestones reached = milestones.after(recorded, changed.stage());
        Map<Party, CaseFigures> released = changed.parties().where(participant -> !participant.active()).stream()
                .collect(Collectors.toMap(
                        party -> party,
                        party -> Objects.requireNonNullElseGet(frozen.get(party), () -> figures(changed, reached))));
        return new CaseMetrics(reached, book.after(recorded, changed.duties()), released);
    }

    /** The figures as one of the case's parties knows them. */
    public CaseFigures seenBy(Party party, Case it) {
        return Objects.requireNonNullElseGet(frozen.get(party), () -> figures(it, milestones));
    }

    private static CaseFigures figures(Case it, Milestones reached) {
        Instant start = reached.reportedAt;
        CaseProgress.Closure closure = it.progress().closure();
        Instant acknowledged = it.parties().all().stream()
                .map(Participant::acknowledgedAt)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        Map<String, Ref> networks = new LinkedHashMap<>();
        it.file().sources().forEach(source -> networks.put(source.network().id(), source.network()));
        return new CaseFigures(
                it.stage(),
                minutes(start, acknowledged),
                minutes(start, reached.mitigatedAt),
                minutes(start, closure == null ? null : closure.closedAt()),
                closure == null ? null : closure.outcome(),
                List.copyOf(networks.values()));
    }

    /** A letter bears only a date, so an answer can seem to come before the report. */
    private static @Nullable Long minutes(Instant from, @Nullable Instant until) {
        return until == null ? null : Math.max(0, Duration.between(from, until).toMinutes());
    }
}
