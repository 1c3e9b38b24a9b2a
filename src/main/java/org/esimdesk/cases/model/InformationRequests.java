package org.esimdesk.cases.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.esimdesk.cases.model.CaseEvent.InformationProvided;
import org.esimdesk.cases.model.CaseEvent.InformationRequested;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * A case's requests for information (resolves 4.1), numbered Q1, Q2 and so on.
 *
 * @param numbered how many were ever made: a disowned one is only in the history, and its number is not used again
 */
public record InformationRequests(List<InformationRequest> all, int numbered) {
    static final InformationRequests NONE = new InformationRequests(List.of(), 0);

    public record InformationRequest(
            String id,
            Party from,
            Party to,
            @Prose String text,
            Instant askedAt,
            @Nullable Party recordedBy,
            @Nullable Reply answer) {
        InformationRequest answered(@Nullable Reply reply) {
            return new InformationRequest(id, from, to, text, askedAt, recordedBy, reply);
        }
    }

    /** @param unable the addressee cannot give it and says why, which is an answer too */
    public record Reply(
            @Prose String text,
            boolean unable,
            Instant givenAt,
            @Nullable Party recordedBy) {}

    public String nextId() {
        return "Q" + (numbered + 1);
    }

    public List<InformationRequest> unanswered() {
        return all.stream().filter(request -> request.answer == null).toList();
    }

    public Optional<InformationRequest> find(String id) {
        return all.stream().filter(request -> request.id.equalsIgnoreCase(id)).findFirst();
    }

    InformationRequests after(RecordedEvent<CaseEvent> recorded) {
        EventMetadata metadata = recorded.metadata();
        Party recordedBy = metadata.recordedForAnother() ? metadata.party() : null;
        if (recorded.event() instanceof InformationRequested asked) {
            return new InformationRequests(
                    ImmutableLists.plus(
                            all,
                            new InformationRequest(
                                    asked.request(),
                                    metadata.acting(),
                                    asked.to(),
                                    asked.text(),
                                    metadata.occurredAt(),
                                    recordedBy,
                                    null)),
                    numbered + 1);
        } else if (recorded.event() instanceof InformationProvided given) {
            return answering(
                    given.request(), new Reply(given.text(), given.unable(), metadata.occurredAt(), recordedBy));
        }
        return this;
    }

    InformationRequests undoing(RecordedAct act) {
        if (act.event() instanceof InformationRequested asked) {
            return new InformationRequests(
                    all.stream()
                            .filter(request -> !request.id.equals(asked.request()))
                            .toList(),
                    numbered);
        }
        return act.event() instanceof InformationProvided given ? answering(given.request(), null) : this;
    }

    private InformationRequests answering(String id, @Nullable Reply reply) {
        return new InformationRequests(
                ImmutableLists.changing(all, request -> request.id.equals(id), request -> request.answered(reply)),
                numbered);
    }
}
