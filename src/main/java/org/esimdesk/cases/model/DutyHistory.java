package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.Addressed;
import org.esimdesk.cases.model.CaseEvent.Closed;
import org.esimdesk.cases.model.CaseEvent.ContactNamed;
import org.esimdesk.cases.model.CaseEvent.InformationProvided;
import org.esimdesk.cases.model.CaseEvent.MeasureCompleted;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseEvent.OrderConfirmed;
import org.esimdesk.cases.model.CaseEvent.OrderDeclined;
import org.esimdesk.cases.model.CaseEvent.PartyAdded;
import org.esimdesk.cases.model.CaseEvent.PersistenceReported;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.parties.Party;

/**
 * Every duty that a case has had, and how it ended. Both lists only grow, so that a command writes its own few rows
 * however long the case is.
 */
public record DutyHistory(Map<Duty, Running> running, List<ArisenDuty> arisen, List<EndedDuty> ended) {
    static final DutyHistory EMPTY = new DutyHistory(Map.of(), List.of(), List.of());

    public enum Ending {
        MET,
        /** It was still owed when its target passed, however it ended. */
        LATE,
        /** It fell away in time, as when the case was closed, and counts neither way. */
        VOID
    }

    record Running(int ordinal, Instant since) {}

    public record ArisenDuty(int ordinal, Party party, Obligation action, Instant dueAt) {}

    /** @param countedAt when it was met, or when its target passed */
    public record EndedDuty(int ordinal, Ending ending, Instant countedAt, long version) {}

    DutyHistory after(RecordedEvent<CaseEvent> recorded, List<Duty> owed) {
        Set<Duty> still = new HashSet<>(owed);
        if (still.equals(running.keySet())) {
            return this;
        }
        Map<Duty, Running> nowRunning = new LinkedHashMap<>(running);
        List<ArisenDuty> allArisen = new ArrayList<>(arisen);
        List<EndedDuty> allEnded = new ArrayList<>(ended);
        running.forEach((duty, run) -> {
            if (!still.contains(duty)) {
                nowRunning.remove(duty);
                allEnded.add(end(duty, run, recorded));
            }
        });
        for (Duty duty : owed) {
            if (nowRunning.putIfAbsent(
                            duty,
                            new Running(allArisen.size(), recorded.metadata().recordedAt()))
                    == null) {
                allArisen.add(new ArisenDuty(allArisen.size(), duty.party(), duty.action(), duty.dueAt()));
            }
        }
        return new DutyHistory(nowRunning, allArisen, allEnded);
    }

    /** A disowned act met nothing. */
    DutyHistory undoing(RecordedAct act) {
        return new DutyHistory(
                running,
                arisen,
                ImmutableLists.changing(
                        ended,
                        end -> end.version == act.version() && end.ending == Ending.MET,
                        end -> new EndedDuty(end.ordinal, Ending.VOID, end.countedAt, end.version)));
    }

    private static EndedDuty end(Duty duty, Running run, RecordedEvent<CaseEvent> recorded) {
        EventMetadata metadata = recorded.metadata();
        // One that came and went between two events of one command was never owed.
        boolean met = meets(recorded.event(), duty.action()) && !run.since.equals(metadata.recordedAt());
        Instant at = met ? metadata.occurredAt() : metadata.recordedAt();
        boolean late = duty.overdueAt(at);
        Ending inTime = met ? Ending.MET : Ending.VOID;
        return new EndedDuty(run.ordinal, late ? Ending.LATE : inTime, late ? duty.dueAt() : at, recorded.version());
    }

    private static boolean meets(CaseEvent event, Obligation action) {
        return switch (action) {
            case ACKNOWLEDGE -> event instanceof Acknowledged;
            case NAME_CONTACT -> event instanceof ContactNamed;
            case PROVIDE_INFORMATION -> event instanceof InformationProvided;
            case CONFIRM_ORDER -> event instanceof OrderConfirmed || event instanceof OrderDeclined;
            case TAKE_MEASURE -> event instanceof MeasureTaken;
            case COMPLETE_MEASURE -> event instanceof MeasureCompleted;
            case CLOSE -> event instanceof Closed || event instanceof PersistenceReported;
            case ADD_PARTY -> event instanceof Addressed || event instanceof PartyAdded;
            case MESSAGE -> event instanceof MessageSent;
        };
    }
}
