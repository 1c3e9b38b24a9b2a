package org.esimdesk.registers.authorizations;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.Timeline;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Amended;
import org.esimdesk.registers.authorizations.AuthorizationEvent.AppliedFor;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Granted;
import org.esimdesk.registers.authorizations.AuthorizationEvent.GrantedDirectly;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Refused;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Reinstated;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Renewed;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Revoked;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Suspended;
import org.esimdesk.registers.authorizations.AuthorizationEvent.SuspendedAsMeasure;
import org.esimdesk.registers.authorizations.AuthorizationEvent.Withdrawn;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** An administration's permission for ESIMs to operate in its territory. Its owner is the grantor. */
public record Authorization(
        String id,
        Custody custody,
        Party notifying,
        @Nullable Party applicant,
        Timeline<AuthorizationTerms> termsOverTime,
        Timeline<Standing> standings,
        Acceptance acceptance,
        Instant enteredAt,
        Instant changedAt)
        implements RegisterEntry, Indexed {
    static final StreamType<Authorization, AuthorizationEvent> STREAM =
            new StreamType<>("authorization", AuthorizationEvent.class, Authorization::after);

    @Override
    public String name() {
        return terms().network().name() + " · " + grantor().id() + " · " + terms().holder();
    }

    public Party grantor() {
        return custody.owner();
    }

    public AuthorizationTerms terms() {
        return termsOverTime.latest();
    }

    /** As the last event left it, whatever the date. */
    Standing standing() {
        return standings.latest();
    }

    public Standing standingOn(Instant now) {
        boolean running = standing() == Standing.GRANTED || standing() == Standing.SUSPENDED;
        return running && !now.isBefore(terms().end()) ? Standing.EXPIRED : standing();
    }

    /** The terms that were in force at some instant of a period and covered the terminal, or with none, anything. */
    public Optional<AuthorizationTerms> covering(@Nullable Terminal terminal, Instant from, Instant until) {
        // Coverage can begin only at the period's start, or where something changed.
        Stream<Instant> turns = Stream.of(
                        Stream.of(from),
                        turns(),
                        terminal == null
                                ? Stream.<Instant>empty()
                                : terminal.networks().changes())
                .flatMap(Function.identity());
        return turns.filter(when -> !when.isBefore(from) && !when.isAfter(until))
                .filter(when -> inForceAt(when)
                        && (terminal == null || termsOverTime.at(when).name(terminal, when)))
                .map(termsOverTime::at)
                .findFirst();
    }

    /** The instants at which what it allows may change. */
    public Stream<Instant> turns() {
        return Stream.of(
                        standings.changes(),
                        termsOverTime.changes(),
                        termsOverTime.steps().stream()
                                .flatMap(step -> Stream.of(
                                        step.value().start(), step.value().end())))
                .flatMap(Function.identity());
    }

    private boolean inForceAt(Instant when) {
        AuthorizationTerms then = termsOverTime.at(when);
        return standings.at(when) == Standing.GRANTED && !when.isBefore(then.start()) && when.isBefore(then.end());
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(
                Stream.concat(Stream.of(name()), terms().terminals().stream().map(Ref::name))
                        .collect(Collectors.joining(" ")));
    }

    private static Authorization after(@Nullable Authorization before, RecordedEvent<AuthorizationEvent> recorded) {
        AuthorizationEvent event = recorded.event();
        EventMetadata metadata = recorded.metadata();
        if (event instanceof AppliedFor first) {
            return first(recorded, first.grantor(), first.notifying(), first.terms(), Standing.APPLIED_FOR);
        } else if (event instanceof GrantedDirectly first) {
            return first(recorded, first.grantor(), first.notifying(), first.terms(), Standing.GRANTED);
        }
        Authorization was = requireNonNull(before);
        Timeline<AuthorizationTerms> terms = was.termsAfter(event, metadata.occurredAt());
        return new Authorization(
                was.id,
                was.custody.after(event),
                was.notifying,
                was.applicant,
                terms,
                was.standingsAfter(event, metadata.occurredAt()),
                was.acceptance.after(event, terms.latest()),
                was.enteredAt,
                metadata.recordedAt());
    }

    private static Authorization first(
            RecordedEvent<?> recorded, Party grantor, Party notifying, AuthorizationTerms terms, Standing standing) {
        EventMetadata metadata = recorded.metadata();
        return new Authorization(
                recorded.stream(),
                Custody.of(grantor, metadata),
                notifying,
                standing == Standing.APPLIED_FOR ? metadata.party() : null,
                Timeline.always(terms),
                Timeline.always(standing),
                new Acceptance(
                        metadata.party().answerable().equals(notifying)
                                ? Acceptance.AcceptanceStatus.ACCEPTED
                                : Acceptance.AcceptanceStatus.PRESUMED,
                        terms),
                metadata.occurredAt(),
                metadata.recordedAt());
    }

    private Timeline<AuthorizationTerms> termsAfter(AuthorizationEvent event, Instant at) {
        if (event instanceof Amended amended) {
            boolean fromTheStart = amended.correction() || standing() == Standing.APPLIED_FOR;
            return fromTheStart ? Timeline.always(amended.terms()) : termsOverTime.from(at, amended.terms());
        }
        return event instanceof Renewed renewed
                ? termsOverTime.from(at, terms().until(renewed.validUntil()))
                : termsOverTime;
    }

    private Timeline<Standing> standingsAfter(AuthorizationEvent event, Instant at) {
        if (event instanceof Granted) {
            // The grantor has agreed to the period in the terms, wherever it begins.
            return Timeline.always(Standing.GRANTED);
        } else if (event instanceof Refused) {
            return standings.from(at, Standing.REFUSED);
        } else if (event instanceof Withdrawn) {
            return standings.from(at, Standing.WITHDRAWN);
        } else if (event instanceof Suspended || event instanceof SuspendedAsMeasure) {
            return standings.from(at, Standing.SUSPENDED);
        } else if (event instanceof Reinstated) {
            return standings.from(at, Standing.GRANTED);
        }
        return event instanceof Revoked ? standings.from(at, Standing.REVOKED) : standings;
    }

    /** No act on it can be earlier. An entry is often made long after the paper, so its first day counts too. */
    Instant earliestAct() {
        return Collections.min(
                List.of(enteredAt, termsOverTime.steps().get(0).value().start()));
    }

    /** Whether it brings its grantor into a case. One that was not accepted does so only where its author wants it. */
    public boolean routes(@Nullable Terminal terminal, Party affected, Party routedFor) {
        return acceptance.covers(terminal)
                || grantor().equals(affected)
                || grantor().equals(routedFor)
                || routedFor.equals(custody.recordedBy());
    }
}
