package org.esimdesk.cases.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.esimdesk.cases.model.CaseEvent.HoldLifted;
import org.esimdesk.cases.model.CaseEvent.MeasureAbandoned;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MeasureDropped;
import org.esimdesk.cases.model.CaseEvent.MeasureJoined;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.cases.model.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.model.CaseEvent.OrderDeclined;
import org.esimdesk.cases.model.CaseEvent.PersistenceReported;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.cases.model.Measure.MeasureStatus;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.parties.Party;

/** A case's measures, numbered M1, M2 and so on. */
public record Measures(List<Measure> all) {
    static final Measures NONE = new Measures(List.of());

    public String nextId() {
        return "M" + (all.size() + 1);
    }

    public List<Measure> where(Predicate<Measure> test) {
        return all.stream().filter(test).toList();
    }

    public Optional<Measure> find(String id) {
        return all.stream().filter(measure -> measure.id().equalsIgnoreCase(id)).findFirst();
    }

    public boolean anyOpen() {
        return all.stream().anyMatch(Measure::open);
    }

    /** Whether one was completed since the last report that the interference persists, or the last reopening. */
    public boolean anyCounts() {
        return all.stream().anyMatch(Measure::counts);
    }

    Measures after(RecordedEvent<CaseEvent> recorded) {
        CaseEvent event = recorded.event();
        Party acting = recorded.metadata().acting();
        if (event instanceof MeasureTaken taken) {
            return new Measures(ImmutableLists.plus(all, Measure.taken(taken, recorded.metadata())));
        } else if (event instanceof MeasureJoined joined) {
            return changing(
                    joined.measure(), measure -> measure.joined(ImmutableLists.plus(measure.joinedBy(), acting)));
        } else if (event instanceof MeasureCompleted completed) {
            return changing(completed.measure(), Measure::completed);
        } else if (event instanceof OrderConfirmed confirmed) {
            return changing(confirmed.measure(), Measure::completed);
        } else if (event instanceof MeasureAbandoned abandoned) {
            return changing(abandoned.measure(), Measure::abandoned);
        } else if (event instanceof MeasureDropped dropped) {
            return changing(dropped.measure(), Measure::abandoned);
        } else if (event instanceof OrderDeclined declined) {
            return changing(declined.measure(), Measure::abandoned);
        } else if (event instanceof HoldLifted lifted) {
            return changing(lifted.measure(), measure -> measure.now(measure.status(), false, measure.counts()));
        } else if (event instanceof PersistenceReported || event instanceof Reopened) {
            return new Measures(ImmutableLists.changing(
                    all, Measure::counts, measure -> measure.now(measure.status(), measure.held(), false)));
        }
        return this;
    }

    /** @param resumable whether a measure whose end is disowned can be open again */
    Measures undoing(RecordedAct act, Predicate<Measure> resumable) {
        UnaryOperator<Measure> uncompleted = measure -> {
            if (measure.status() != MeasureStatus.COMPLETED) {
                return measure;
            }
            return resumable.test(measure)
                    ? measure.now(MeasureStatus.OPEN, measure.held(), false)
                    : measure.abandoned();
        };
        if (act.event() instanceof MeasureTaken taken) {
            return changing(taken.measure(), Measure::abandoned);
        } else if (act.event() instanceof MeasureCompleted completed) {
            return changing(completed.measure(), uncompleted);
        } else if (act.event() instanceof OrderConfirmed confirmed) {
            return changing(confirmed.measure(), uncompleted);
        } else if (act.event() instanceof MeasureAbandoned abandoned) {
            return changing(
                    abandoned.measure(),
                    measure -> resumable.test(measure) ? measure.now(MeasureStatus.OPEN, false, false) : measure);
        } else if (act.event() instanceof MeasureJoined joined) {
            return changing(
                    joined.measure(),
                    measure -> measure.joined(measure.joinedBy().stream()
                            .filter(party -> !party.equals(act.party()))
                            .toList()));
        }
        return this;
    }

    private Measures changing(String id, UnaryOperator<Measure> change) {
        return new Measures(ImmutableLists.changing(all, measure -> measure.id().equals(id), change));
    }
}
