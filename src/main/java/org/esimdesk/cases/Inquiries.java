package org.esimdesk.cases;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.esimdesk.cases.CaseEvent.InformationProvided;
import org.esimdesk.cases.CaseEvent.InformationRequested;
import org.esimdesk.fields.Prose;
import org.esimdesk.parties.Party;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * A case's requests for information (resolves 4.1), numbered Q1, Q2 and so on.
 *
 * @param numbered how many were ever made: a disowned one is only in the history, and its number is not used again
 */
record Inquiries(List<Inquiry> all, int numbered) {
    static final Inquiries NONE = new Inquiries(List.of(), 0);

    record Inquiry(
            String id,
            Party from,
            Party to,
            @Prose String text,
            Instant askedAt,
            @Nullable Party recordedBy,
            @Nullable Reply answer) {
        Inquiry answered(@Nullable Reply reply) {
            return new Inquiry(id, from, to, text, askedAt, recordedBy, reply);
        }
    }

    /** @param unable the addressee cannot give it and says why, which is an answer too */
    record Reply(
            @Prose String text,
            boolean unable,
            Instant givenAt,
            @Nullable Party recordedBy) {}

    String nextId() {
        return "Q" + (numbered + 1);
    }

    List<Inquiry> unanswered() {
        return all.stream().filter(inquiry -> inquiry.answer == null).toList();
    }

    Optional<Inquiry> find(String id) {
        return all.stream().filter(inquiry -> inquiry.id.equalsIgnoreCase(id)).findFirst();
    }

    Inquiries after(Recorded<CaseEvent> recorded) {
        Stamp stamp = recorded.stamp();
        Party recordedBy = stamp.recordedForAnother() ? stamp.party() : null;
        if (recorded.event() instanceof InformationRequested asked) {
            return new Inquiries(
                    Lists.plus(
                            all,
                            new Inquiry(
                                    asked.request(),
                                    stamp.acting(),
                                    asked.to(),
                                    asked.text(),
                                    stamp.occurredAt(),
                                    recordedBy,
                                    null)),
                    numbered + 1);
        } else if (recorded.event() instanceof InformationProvided given) {
            return answering(given.request(), new Reply(given.text(), given.unable(), stamp.occurredAt(), recordedBy));
        }
        return this;
    }

    Inquiries undoing(RecordedAct act) {
        if (act.event() instanceof InformationRequested asked) {
            return new Inquiries(
                    all.stream()
                            .filter(inquiry -> !inquiry.id.equals(asked.request()))
                            .toList(),
                    numbered);
        }
        return act.event() instanceof InformationProvided given ? answering(given.request(), null) : this;
    }

    private Inquiries answering(String id, @Nullable Reply reply) {
        return new Inquiries(
                Lists.changing(all, inquiry -> inquiry.id.equals(id), inquiry -> inquiry.answered(reply)), numbered);
    }
}
