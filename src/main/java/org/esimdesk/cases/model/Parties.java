package org.esimdesk.cases.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.Addressed;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.BureauInformed;
import org.esimdesk.cases.model.CaseEvent.ContactNamed;
import org.esimdesk.cases.model.CaseEvent.PartyAdded;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.shared.parties.Party;

/**
 * Who is in a case, and who has been. The affected administration is the first.
 *
 * @param released the administrations whose release stands
 */
public record Parties(List<Participant> all, List<Party> released) {
    public static Parties reportedBy(Party affected) {
        return new Parties(List.of(), List.of())
                .joining(affected, CaseRole.AFFECTED, RoutingReason.of(RoutingReason.Basis.REPORTED));
    }

    public Party affected() {
        return all.get(0).party();
    }

    public Optional<Participant> find(Party party) {
        for (Participant participant : all) {
            if (participant.party().equals(party)) {
                return Optional.of(participant);
            }
        }
        return Optional.empty();
    }

    public List<Party> active() {
        return where(Participant::active);
    }

    public List<Party> responding() {
        return where(Participant::responding);
    }

    public List<Party> where(Predicate<Participant> test) {
        return all.stream().filter(test).map(Participant::party).toList();
    }

    public boolean includes(Party party) {
        return find(party).filter(Participant::active).isPresent();
    }

    /** Whether it, or the administration that answers for it, was released and has not been added again. */
    public boolean wasReleased(Party party) {
        return released.contains(party.answerable());
    }

    public boolean has(Party party, CaseRole role) {
        return find(party)
                .filter(participant ->
                        participant.active() && participant.roles().contains(role))
                .isPresent();
    }

    Parties after(RecordedEvent<CaseEvent> recorded) {
        CaseEvent event = recorded.event();
        EventMetadata metadata = recorded.metadata();
        if (event instanceof Addressed addressed) {
            return joining(addressed.party(), addressed.role(), addressed.ground());
        } else if (event instanceof PartyAdded added) {
            return joining(added.party(), added.role(), RoutingReason.of(RoutingReason.Basis.NAMED_BY_HAND));
        } else if (event instanceof BureauInformed) {
            return joining(Party.BUREAU, CaseRole.BUREAU, RoutingReason.of(RoutingReason.Basis.INFORMED));
        } else if (event instanceof AssistanceRequested) {
            return joining(Party.BUREAU, CaseRole.BUREAU, RoutingReason.of(RoutingReason.Basis.ASKED_TO_ASSIST));
        } else if (event instanceof Acknowledged) {
            return changing(metadata.acting(), participant -> participant.acknowledged(metadata.occurredAt()));
        } else if (event instanceof ContactNamed named) {
            return changing(metadata.acting(), participant -> participant.reachedAt(named.contactPoint()));
        }
        return this;
    }

    Parties undoing(RecordedAct act) {
        if (act.event() instanceof Acknowledged) {
            return changing(act.party(), participant -> participant.acknowledged(null));
        } else if (act.event() instanceof ContactNamed named) {
            return changing(
                    act.party(),
                    participant -> named.contactPoint().equals(participant.contactPoint())
                            ? participant.reachedAt(null)
                            : participant);
        }
        return this;
    }

    /** An operator leaves with its administration. */
    Parties releasing(Party administration, CaseOutline last) {
        return new Parties(
                ImmutableLists.changing(
                        all,
                        participant -> participant.active()
                                && participant.party().answerable().equals(administration),
                        participant -> participant.released(last)),
                ImmutableLists.union(released, List.of(administration)));
    }

    public Parties joining(Party party, CaseRole role, RoutingReason ground) {
        Parties known = new Parties(
                find(party).isPresent()
                        ? all
                        : ImmutableLists.plus(all, new Participant(party, List.of(), List.of(), null, null, null)),
                released.stream().filter(other -> !other.equals(party)).toList());
        return known.changing(party, participant -> participant.joining(role, ground));
    }

    private Parties changing(Party party, UnaryOperator<Participant> change) {
        return new Parties(
                ImmutableLists.changing(all, participant -> participant.party().equals(party), change), released);
    }
}
