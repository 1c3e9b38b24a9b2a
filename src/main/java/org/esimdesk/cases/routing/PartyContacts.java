package org.esimdesk.cases.routing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.cases.model.Participant;
import org.esimdesk.cases.model.RoutingReason;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.contactpoints.ContactPoint;
import org.esimdesk.registers.contactpoints.Contacts;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** Finds in the directory where each party of a case is reached. */
@Component
public class PartyContacts {
    private final Contacts contacts;

    PartyContacts(Contacts contacts) {
        this.contacts = contacts;
    }
    /** An operator is reached through its network's permanent contact. */
    public Stream<ContactPoint> of(Participant participant, Party reader, Moment moment) {
        if (participant.party().isOperator()) {
            return networks(participant)
                    .flatMap(network -> contacts.ofNetwork(network, reader, moment).stream())
                    .distinct();
        }
        Ref named = participant.contactPoint();
        List<ContactPoint> forThisCase = named == null ? List.of() : contacts.ifActive(named.id(), reader, moment);
        return (forThisCase.isEmpty() ? contacts.focalPoints(participant.party(), reader, moment) : forThisCase)
                .stream();
    }

    /** Says that these will be asked about. */
    public void preload(List<Participant> participants) {
        contacts.preload(
                participants.stream()
                        .map(Participant::party)
                        .filter(party -> !party.isOperator())
                        .toList(),
                participants.stream()
                        .filter(participant -> participant.party().isOperator())
                        .flatMap(PartyContacts::networks)
                        .toList());
        contacts.preloadById(participants.stream()
                .map(Participant::contactPoint)
                .filter(Objects::nonNull)
                .map(Ref::id)
                .toList());
    }

    private static Stream<String> networks(Participant operator) {
        return operator.grounds().stream()
                .map(RoutingReason::subject)
                .filter(Objects::nonNull)
                .map(Ref::id);
    }
}
