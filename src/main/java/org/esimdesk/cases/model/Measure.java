package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.List;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Labelled;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * What a responding administration does about the interference (resolves 4.2).
 *
 * @param jointWith those that were asked to join it
 * @param held its hold on the terminal still stands
 * @param counts it was completed since the interference was last said to persist
 */
public record Measure(
        String id,
        MeasureKind kind,
        Party owner,
        @Prose String text,
        List<Party> jointWith,
        List<Party> joinedBy,
        @Nullable Order order,
        Instant takenAt,
        @Nullable Party recordedBy,
        MeasureStatus status,
        boolean held,
        boolean counts) {
    public enum MeasureStatus {
        OPEN,
        COMPLETED,
        ABANDONED
    }

    /** An order to an operator's NCMC to disable a terminal's transmission (resolves 5.2). */
    public record Order(Ref terminal, Party operator) implements Labelled {
        @Override
        public Object label() {
            return Phrase.of("cases.order", terminal, operator);
        }
    }

    static Measure taken(MeasureTaken taken, EventMetadata metadata) {
        return new Measure(
                taken.measure(),
                taken.kind(),
                metadata.acting(),
                taken.text(),
                taken.jointWith(),
                List.of(),
                taken.order(),
                metadata.occurredAt(),
                metadata.recordedForAnother() ? metadata.party() : null,
                MeasureStatus.OPEN,
                taken.order() != null,
                false);
    }

    public boolean open() {
        return status == MeasureStatus.OPEN;
    }

    public boolean countsFor(Party party) {
        return owner.equals(party) || joinedBy.contains(party);
    }

    public boolean ordersOf(Party operator) {
        return order != null && order.operator.equals(operator);
    }

    Measure joined(List<Party> parties) {
        return new Measure(id, kind, owner, text, jointWith, parties, order, takenAt, recordedBy, status, held, counts);
    }

    Measure completed() {
        return now(MeasureStatus.COMPLETED, held, true);
    }

    Measure abandoned() {
        return now(MeasureStatus.ABANDONED, false, false);
    }

    Measure now(MeasureStatus newStatus, boolean stillHeld, boolean nowCounts) {
        return new Measure(
                id,
                kind,
                owner,
                text,
                jointWith,
                joinedBy,
                order,
                takenAt,
                recordedBy,
                newStatus,
                stillHeld,
                nowCounts);
    }

    public Choice choice() {
        return new Choice(id, Phrase.of("cases.measure-choice", id, kind, owner));
    }
}
