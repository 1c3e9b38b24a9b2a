package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.esimdesk.cases.model.CaseEvent.PartyReleased;
import org.esimdesk.cases.model.CaseEvent.RecordReviewed;
import org.esimdesk.cases.model.CaseEvent.Reported;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/** An interference case, as its events leave it. */
public record Case(
        String id,
        long version,
        Instant changedAt,
        CaseFile file,
        Parties parties,
        CaseProgress progress,
        InformationRequests requests,
        Measures measures,
        List<RecordedAct> recordedActs,
        List<Duty> duties,
        CaseMetrics metrics,
        Contributions contributions) {
    public static final StreamType<Case, CaseEvent> STREAM = new StreamType<>("case", CaseEvent.class, Case::after);

    public Stage stage() {
        return progress.stage();
    }

    public Ref ref() {
        return new Ref(id, file.reference());
    }

    public CaseOutline outline() {
        return new CaseOutline(
                file.report().title(),
                parties.active(),
                version,
                changedAt,
                stage(),
                file.urgent(),
                file.searchKey(),
                file.entries(),
                Facets.of(this));
    }

    public Optional<RecordedAct> recordedAct(String actId) {
        return recordedActs.stream()
                .filter(act -> act.id().equalsIgnoreCase(actId))
                .findFirst();
    }

    /** The acts that were recorded for a party, and that it has yet to confirm or disown. */
    public List<RecordedAct> unreviewedBy(Party party) {
        return recordedActs.stream()
                .filter(act -> act.party().equals(party) && act.review() == null)
                .toList();
    }

    private static Case after(@Nullable Case before, RecordedEvent<CaseEvent> recorded) {
        Case changed = (before == null ? opened(recorded) : before)
                .undoing(recorded.event())
                .applying(recorded);
        Parties parties = recorded.event() instanceof PartyReleased released
                ? changed.releasing(released.party())
                : changed.parties;
        Case settled = changed.with(parties, changed.duties, changed.metrics);
        Case owing =
                settled.with(parties, Duties.of(settled, recorded.metadata().recordedAt()), settled.metrics);
        return owing.with(parties, owing.duties, owing.metrics.after(recorded, owing));
    }

    private static Case opened(RecordedEvent<CaseEvent> first) {
        EventMetadata metadata = first.metadata();
        return new Case(
                first.stream(),
                0,
                metadata.recordedAt(),
                CaseFile.opened((Reported) first.event(), metadata),
                Parties.reportedBy(metadata.acting()),
                CaseProgress.START,
                InformationRequests.NONE,
                Measures.NONE,
                List.of(),
                List.of(),
                CaseMetrics.opened(metadata),
                Contributions.NONE);
    }

    private Case applying(RecordedEvent<CaseEvent> recorded) {
        Measures newMeasures = measures.after(recorded);
        return new Case(
                id,
                recorded.version(),
                recorded.metadata().recordedAt(),
                file.after(recorded),
                parties.after(recorded),
                progress.after(recorded, newMeasures),
                requests.after(recorded),
                newMeasures,
                RecordedAct.after(recordedActs, recorded),
                duties,
                metrics,
                contributions.after(recorded));
    }

    /** A disowned act no longer meets the duty that it was recorded as meeting. */
    private Case undoing(CaseEvent event) {
        if (!(event instanceof RecordReviewed reviewed) || reviewed.review() != Review.DISOWNED) {
            return this;
        }
        RecordedAct act = recordedAct(reviewed.record()).orElseThrow();
        Predicate<Measure> resumable = measure -> stage() != Stage.CLOSED
                && parties.responding().contains(measure.owner())
                && (measure.order() == null || measure.held())
                && recordedActs.stream().noneMatch(other -> other.disowns(measure));
        return new Case(
                id,
                version,
                changedAt,
                file,
                parties.undoing(act),
                progress.undoing(act),
                requests.undoing(act),
                measures.undoing(act, resumable),
                recordedActs,
                duties,
                metrics,
                contributions);
    }

    private Parties releasing(Party administration) {
        CaseOutline last = outline();
        return parties.releasing(
                administration,
                last.withParties(parties.releasing(administration, last).active()));
    }

    private Case with(Parties newParties, List<Duty> newDuties, CaseMetrics newTally) {
        return new Case(
                id,
                version,
                changedAt,
                file,
                newParties,
                progress,
                requests,
                measures,
                recordedActs,
                newDuties,
                newTally,
                contributions);
    }

    /** The holds that still stand although the case is closed, or their owner has been released. */
    public List<Measure> outlivingHolds() {
        return measures.where(measure -> measure.held()
                && (stage() == Stage.CLOSED || !parties.responding().contains(measure.owner())));
    }

    /** Whose view of the registers routes the case: the affected administration's, or until it has answered for the report, its recorder's. */
    public Party routedFor() {
        return unreviewedBy(parties.affected()).stream()
                .filter(act -> act.event() instanceof Reported)
                .map(RecordedAct::recordedBy)
                .findFirst()
                .orElse(parties.affected());
    }
}
