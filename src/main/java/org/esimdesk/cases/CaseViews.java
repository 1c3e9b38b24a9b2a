package org.esimdesk.cases;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.accounts.Presence;
import org.esimdesk.contacts.ContactCard;
import org.esimdesk.contacts.ContactPoint;
import org.esimdesk.contacts.Contacts;
import org.esimdesk.desks.Attempt;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Party;
import org.springframework.stereotype.Component;

/** Puts a case together with what the directory and the reader's own papers add to it. */
@Component
class CaseViews {
    private final Contacts contacts;
    private final Presence presence;
    private final Margins margins;

    CaseViews(Contacts contacts, Presence presence, Margins margins) {
        this.contacts = contacts;
        this.presence = presence;
        this.margins = margins;
    }

    CaseView of(Attempt<Case> reader) {
        Case it = reader.state();
        CaseFile file = it.file();
        Party party = reader.actor().party();
        // A released party is not told of duties met since, so for it none falls overdue.
        Instant now = it.parties().includes(party) ? reader.stamp().recordedAt() : it.changedAt();
        return new CaseView(
                file.reference(),
                it.stage(),
                file.complaint(),
                file.reportedAt(),
                file.recordedBy(),
                !it.parties().includes(party),
                file.urgent(),
                file.urgency(),
                file.complaint().noClaimUnder().orElse(null),
                it.progress().closure(),
                file.sources(),
                parties(it.parties(), party, true),
                parties(it.parties(), party, false),
                it.duties().stream()
                        .map(duty -> CaseView.DutyView.of(duty, it, now))
                        .toList(),
                it.inquiries().all(),
                it.measures().all(),
                file.disputes(),
                file.papers(),
                it.recordedActs().stream().map(CaseView.RecordedActView::of).toList(),
                margins.notes(reader),
                margins.links(reader));
    }

    List<CaseView.PartyView> parties(Parties parties, Party reader, boolean active) {
        return parties.all().stream()
                .filter(participant -> participant.active() == active)
                .map(participant -> new CaseView.PartyView(
                        participant.party().label(),
                        participant.party(),
                        participant.roles(),
                        participant.grounds(),
                        participant.acknowledgedAt(),
                        participant.contactPoint(),
                        contactPoints(participant, reader).map(ContactCard::of).toList(),
                        presence.hasAccounts(participant.party()),
                        presence.firstManagerInvitedAt(participant.party()).orElse(null)))
                .toList();
    }

    /** An operator is reached through its network's permanent contact. */
    private Stream<ContactPoint> contactPoints(Participant participant, Party reader) {
        if (participant.party().isOperator()) {
            return participant.grounds().stream()
                    .map(Ground::subject)
                    .filter(Objects::nonNull)
                    .flatMap(network -> contacts.ofNetwork(network.id(), reader).stream())
                    .distinct();
        }
        Ref named = participant.contactPoint();
        List<ContactPoint> forThisCase = named == null ? List.of() : contacts.ifActive(named.id(), reader);
        return (forThisCase.isEmpty() ? contacts.focalPoints(participant.party(), reader) : forThisCase).stream();
    }
}
