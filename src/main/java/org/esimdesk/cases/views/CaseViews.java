package org.esimdesk.cases.views;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.cases.annotations.Assignees;
import org.esimdesk.cases.annotations.CaseAnnotations;
import org.esimdesk.cases.annotations.Notebook;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseFile;
import org.esimdesk.cases.model.CaseOutline;
import org.esimdesk.cases.model.Participant;
import org.esimdesk.cases.model.Parties;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.routing.PartyContacts;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.authorizations.Briefing;
import org.esimdesk.registers.authorizations.Briefings;
import org.esimdesk.registers.contactpoints.ContactCard;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Puts a case together with what the directory and the reader's own papers add to it. */
@Component
public class CaseViews {
    private final CaseGateway gateway;
    private final PartyContacts contacts;
    private final PartyAccounts partyAccounts;
    private final CaseAnnotations annotations;
    private final Briefings briefings;
    private final Assignees assignees;

    CaseViews(
            CaseGateway gateway,
            PartyContacts contacts,
            PartyAccounts partyAccounts,
            CaseAnnotations annotations,
            Briefings briefings,
            Assignees assignees) {
        this.gateway = gateway;
        this.contacts = contacts;
        this.partyAccounts = partyAccounts;
        this.annotations = annotations;
        this.briefings = briefings;
        this.assignees = assignees;
    }

    /** Fetches together what {@link #of} will ask for, case by case. */
    public void preload(Party reader, List<Case> cases) {
        List<String> ids = cases.stream().map(Case::id).toList();
        List<Participant> participants =
                cases.stream().flatMap(it -> it.parties().all().stream()).toList();
        contacts.preload(participants);
        partyAccounts.preload(
                participants.stream().map(Participant::party).distinct().toList(),
                cases.stream().anyMatch(it -> !it.parties().includes(reader)));
        assignees.preload(ids, reader);
        annotations.preload(ids, reader);
    }

    public CaseView of(RecordContext<Case> reader) {
        Case it = reader.state();
        CaseFile file = it.file();
        Party party = reader.actor().party();
        CaseOutline frozen = frozen(reader);
        Moment moment = moment(reader, frozen);
        Instant now = requireNonNullElse(moment.past(), reader.now());
        return new CaseView(
                file.reference(),
                it.stage(),
                file.report(),
                file.reportedAt(),
                file.recordedBy(),
                frozen != null && frozen.version() == it.version(),
                file.urgent(),
                file.urgency(),
                file.report().noClaimUnder().orElse(null),
                it.progress().closure(),
                file.sources(),
                parties(it.parties(), party, true, moment),
                parties(it.parties(), party, false, moment),
                it.duties().stream()
                        .map(duty -> CaseView.DutyView.of(duty, it, now))
                        .toList(),
                it.requests().all(),
                it.measures().all(),
                file.disputes(),
                file.attachments(),
                file.evidence(),
                it.recordedActs().stream().map(CaseView.RecordedActView::of).toList(),
                annotations.notes(reader),
                annotations.links(reader),
                assignees.of(reader.id(), party, reader.moment()).orElse(null));
    }

    /** The suspected terminals' station types, as they bear on the affected administration when the interference began. */
    public Briefing briefing(RecordContext<Case> reader) {
        Case it = reader.state();
        return briefings.ofTerminals(
                new Briefings.BriefingQuery(
                        reader.actor().party(),
                        it.parties().affected(),
                        it.file().report().observedFrom(),
                        moment(reader, frozen(reader)),
                        false),
                it.file().sources().stream()
                        .map(SuspectedSource::terminal)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
    }

    /** The shared ones, and the reader's own. */
    public List<FileRef> files(RecordContext<Case> reader) {
        return Stream.concat(
                        reader.state().file().attachments().stream().map(CaseFile.Attachment::file),
                        annotations.notes(reader).stream()
                                .map(Notebook.PrivateNote::file)
                                .filter(Objects::nonNull))
                .toList();
    }

    private @Nullable CaseOutline frozen(RecordContext<Case> reader) {
        return gateway.present(reader.id())
                .parties()
                .find(reader.actor().party())
                .orElseThrow()
                .frozen();
    }

    private static Moment moment(RecordContext<Case> reader, @Nullable CaseOutline frozen) {
        return frozen == null ? reader.moment() : reader.moment().notAfter(frozen.changedAt());
    }

    public List<CaseView.PartyView> parties(Parties parties, Party reader, boolean active, Moment moment) {
        return parties.all().stream()
                .filter(participant -> participant.active() == active)
                .map(participant -> new CaseView.PartyView(
                        participant.party().label(),
                        participant.party(),
                        participant.roles(),
                        participant.grounds(),
                        participant.acknowledgedAt(),
                        participant.contactPoint(),
                        contacts.of(participant, reader, moment)
                                .map(ContactCard::of)
                                .toList(),
                        partyAccounts.hadAccounts(participant.party(), moment),
                        partyAccounts
                                .firstManagerInvitedAt(participant.party(), moment)
                                .orElse(null)))
                .toList();
    }
}
