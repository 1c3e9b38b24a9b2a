package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.cases.CaseEvent.MeasureTaken;
import org.esimdesk.cases.CaseEvent.RecordReviewed;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.registers.Review;
import org.esimdesk.store.EventMetadata;
import org.esimdesk.store.RecordedEvent;
import org.jspecify.annotations.Nullable;

/**
 * An act that one party entered from another's letter. They are numbered R1, R2 and so on.
 *
 * @param version its place in the case's history
 */
record RecordedAct(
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

    String type() {
        return Case.STREAM.storedName(event.getClass());
    }

    Choice choice() {
        return new Choice(id, Phrase.of("cases.record-choice", id, letter.dated(), recordedBy));
    }
}
