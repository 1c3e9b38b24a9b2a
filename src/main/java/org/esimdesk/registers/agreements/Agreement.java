package org.esimdesk.registers.agreements;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Timeline;
import org.esimdesk.registers.agreements.AgreementEvent.Amended;
import org.esimdesk.registers.agreements.AgreementEvent.Granted;
import org.esimdesk.registers.agreements.AgreementEvent.GrantedDirectly;
import org.esimdesk.registers.agreements.AgreementEvent.Refused;
import org.esimdesk.registers.agreements.AgreementEvent.Requested;
import org.esimdesk.registers.agreements.AgreementEvent.Withdrawn;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** A prior agreement for one network. Its owner is the grantor, and it binds nobody else. */
public record Agreement(
        String id,
        Custody custody,
        Party notifying,
        @Nullable Party applicant,
        Ref network,
        Timeline<AgreementTerms> termsOverTime,
        Timeline<AgreementStatus> statuses,
        Instant enteredAt,
        Instant changedAt)
        implements RegisterEntry, Indexed {
    static final StreamType<Agreement, AgreementEvent> STREAM =
            new StreamType<>("agreement", AgreementEvent.class, Agreement::after);

    @Override
    public String name() {
        return network.name() + " · " + grantor().id() + " · "
                + terms().kind().provision().citation();
    }

    public Party grantor() {
        return custody.owner();
    }

    public AgreementTerms terms() {
        return termsOverTime.latest();
    }

    public AgreementStatus statusOn(Instant now) {
        AgreementStatus status = statuses.latest();
        return status == AgreementStatus.GRANTED && !now.isBefore(terms().days().end())
                ? AgreementStatus.EXPIRED
                : status;
    }

    /** The terms that were in force at an instant, as far as is known now. */
    public Optional<AgreementTerms> inForceAt(Instant when) {
        return Optional.of(termsOverTime.at(when))
                .filter(terms -> statuses.at(when) == AgreementStatus.GRANTED
                        && terms.days().include(when));
    }

    /** The instants at which what it allows may change. */
    public Stream<Instant> turns() {
        return Stream.of(
                        statuses.changes(),
                        termsOverTime.changes(),
                        termsOverTime.steps().stream()
                                .flatMap(step -> step.value().days().ends()))
                .flatMap(Function.identity());
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(network.name() + " " + Administrations.searchText(grantor()));
    }

    private static Agreement after(@Nullable Agreement before, RecordedEvent<AgreementEvent> recorded) {
        AgreementEvent event = recorded.event();
        EventMetadata metadata = recorded.metadata();
        if (event instanceof Requested first) {
            return new Agreement(
                    recorded.stream(),
                    Custody.of(first.grantor(), metadata),
                    first.notifying(),
                    metadata.party(),
                    first.network(),
                    Timeline.always(first.terms()),
                    Timeline.always(AgreementStatus.REQUESTED),
                    metadata.occurredAt(),
                    metadata.recordedAt());
        } else if (event instanceof GrantedDirectly first) {
            return new Agreement(
                    recorded.stream(),
                    Custody.of(first.grantor(), metadata),
                    first.notifying(),
                    null,
                    first.network(),
                    Timeline.always(first.terms()),
                    Timeline.always(AgreementStatus.GRANTED),
                    metadata.occurredAt(),
                    metadata.recordedAt());
        }
        Agreement was = requireNonNull(before);
        return new Agreement(
                was.id,
                was.custody.after(event),
                was.notifying,
                was.applicant,
                was.network,
                was.termsAfter(event, metadata.occurredAt()),
                was.statusesAfter(event, metadata.occurredAt()),
                was.enteredAt,
                metadata.recordedAt());
    }

    private Timeline<AgreementTerms> termsAfter(AgreementEvent event, Instant at) {
        if (!(event instanceof Amended amended)) {
            return termsOverTime;
        }
        return amended.correction() || statuses.latest() == AgreementStatus.REQUESTED
                ? Timeline.always(amended.terms())
                : termsOverTime.from(at, amended.terms());
    }

    private Timeline<AgreementStatus> statusesAfter(AgreementEvent event, Instant at) {
        if (event instanceof Granted) {
            // The grantor has agreed to the period in the terms, wherever it begins.
            return Timeline.always(AgreementStatus.GRANTED);
        } else if (event instanceof Refused) {
            return statuses.from(at, AgreementStatus.REFUSED);
        }
        return event instanceof Withdrawn ? statuses.from(at, AgreementStatus.WITHDRAWN) : statuses;
    }

    /** No act on it can be earlier. An entry is often made long after the paper, so its first day counts too. */
    Instant earliestAct() {
        return Collections.min(
                List.of(enteredAt, termsOverTime.steps().get(0).value().days().start()));
    }
}
