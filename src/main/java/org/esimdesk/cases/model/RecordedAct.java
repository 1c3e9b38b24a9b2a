package org.esimdesk.cases.model;

import java.util.List;
import org.esimdesk.cases.model.CaseEvent.MeasureTaken;
import org.esimdesk.cases.model.CaseEvent.RecordReviewed;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * An act that one party entered from another's letter. They are numbered R1, R2 and so on.
 *
 * @param version its place in the case's history
 */
public record RecordedAct(
        String id,
        long version,
        Party party,
        Party recordedBy,
        EventMetadata.Letter letter,
        CaseEvent event,
        @Nullable Review review) {
    /** What an act causes carries no letter, so each letter makes one entry. */
    static List<RecordedAct> after(List<RecordedAct> acts, RecordedEvent<CaseEvent> recorded) {
        EventMetadata metadata = recorded.metadata();
        if (recorded.event() instanceof RecordReviewed reviewed) {
            return ImmutableLists.changing(
                    acts,
                    act -> act.id.equals(reviewed.record()),
                    act -> new RecordedAct(
                            act.id, act.version, act.party, act.recordedBy, act.letter, act.event, reviewed.review()));
        }
        return metadata.letter() == null
                ? acts
                : ImmutableLists.plus(
                        acts,
                        new RecordedAct(
                                "R" + (acts.size() + 1),
                                recorded.version(),
                                metadata.acting(),
                                metadata.party(),
                                metadata.letter(),
                                recorded.event(),
                                null));
    }

    boolean disowns(Measure measure) {
        return review == Review.DISOWNED
                && event instanceof MeasureTaken taken
                && taken.measure().equals(measure.id());
    }

    public String type() {
        return Case.STREAM.storedName(event.getClass());
    }

    public Choice choice() {
        return new Choice(id, Phrase.of("cases.record-choice", id, letter.dated(), recordedBy));
    }
}
