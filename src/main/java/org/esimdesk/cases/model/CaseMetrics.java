package org.esimdesk.cases.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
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
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * What reports count of a case, and its state would otherwise forget.
 *
 * @param frozen the rows of each released party, as they were at its release
 */
public record CaseMetrics(Milestones milestones, DutyHistory duties, Map<Party, List<Record>> frozen) {
    /**
     * When things happened, which for a letter is before they were recorded.
     *
     * @param mitigatedAt when its measures were complete, unless the interference has been said to persist since
     */
    record Milestones(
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

    public record CaseFigureRow(
            String id,
            Party party,
            Stage state,
            Instant reportedAt,
            @Nullable Long acknowledgeMinutes,
            @Nullable Long mitigateMinutes,
            @Nullable Long closeMinutes,
            @Nullable CaseOutcome outcome) {}

    public record CaseNetworkRow(String id, Party party, Instant reportedAt, String network, String name) {}

    record CaseAtBureauRow(
            String id,
            Instant knownAt,
            @Nullable Instant assistanceAskedAt,
            @Nullable Instant closedAt,
            @Nullable CaseOutcome outcome) {}

    static CaseMetrics opened(EventMetadata metadata) {
        return new CaseMetrics(new Milestones(metadata.occurredAt(), null, null, null), DutyHistory.EMPTY, Map.of());
    }

    /** @param changed the case after the event */
    CaseMetrics after(RecordedEvent<CaseEvent> recorded, Case changed) {
        DutyHistory book = recorded.event() instanceof RecordReviewed reviewed && reviewed.review() == Review.DISOWNED
                ? duties.undoing(changed.recordedAct(reviewed.record()).orElseThrow())
                : duties;
        Milestones reached = milestones.after(recorded, changed.stage());
        Map<Party, List<Record>> released = changed.parties().where(participant -> !participant.active()).stream()
                .collect(Collectors.toMap(
                        party -> party,
                        party -> Objects.requireNonNullElseGet(
                                frozen.get(party), () -> seenBy(party, changed, reached))));
        return new CaseMetrics(reached, book.after(recorded, changed.duties()), released);
    }

    /** Only the Director's report counts duties, so they have rows only once the Bureau knows the case. */
    public List<Record> rows(Case it) {
        List<Record> rows = new ArrayList<>();
        for (Participant participant : it.parties().all()) {
            rows.addAll(Objects.requireNonNullElseGet(
                    frozen.get(participant.party()), () -> seenBy(participant.party(), it, milestones)));
        }
        if (milestones.bureauKnewAt != null) {
            CaseProgress.Closure closure = it.progress().closure();
            rows.add(new CaseAtBureauRow(
                    it.id(),
                    milestones.bureauKnewAt,
                    milestones.assistanceAskedAt,
                    closure == null ? null : closure.closedAt(),
                    closure == null ? null : closure.outcome()));
            rows.addAll(duties.arisen());
            rows.addAll(duties.ended());
        }
        return rows;
    }

    private static List<Record> seenBy(Party party, Case it, Milestones reached) {
        Instant start = reached.reportedAt;
        CaseProgress.Closure closure = it.progress().closure();
        Instant acknowledged = it.parties().all().stream()
                .map(Participant::acknowledgedAt)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        List<Record> rows = new ArrayList<>();
        rows.add(new CaseFigureRow(
                it.id(),
                party,
                it.stage(),
                start,
                minutes(start, acknowledged),
                minutes(start, reached.mitigatedAt),
                minutes(start, closure == null ? null : closure.closedAt()),
                closure == null ? null : closure.outcome()));
        Map<String, String> networks = new LinkedHashMap<>();
        it.file()
                .sources()
                .forEach(source ->
                        networks.put(source.network().id(), source.network().name()));
        networks.forEach((network, name) -> rows.add(new CaseNetworkRow(it.id(), party, start, network, name)));
        return rows;
    }

    /** A letter bears only a date, so an answer can seem to come before the report. */
    private static @Nullable Long minutes(Instant from, @Nullable Instant until) {
        return until == null ? null : Math.max(0, Duration.between(from, until).toMinutes());
    }
}
