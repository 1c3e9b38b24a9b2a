package org.esimdesk.cases.views;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.cases.annotations.CaseAnnotations;
import org.esimdesk.cases.annotations.Notebook;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseFile;
import org.esimdesk.cases.model.CaseProgress;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Duty;
import org.esimdesk.cases.model.Evidence;
import org.esimdesk.cases.model.InformationRequests;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.Obligation;
import org.esimdesk.cases.model.OwedDuty;
import org.esimdesk.cases.model.RecordedAct;
import org.esimdesk.cases.model.RoutingReason;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.Victim;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.contactpoints.ContactCard;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.web.layout.MapScene;
import org.jspecify.annotations.Nullable;

/**
 * A case as one party sees it, on its page and in the API.
 *
 * @param released the reader has been released, and this is the case as it stood then
 * @param noClaimUnder the provision that denies the victim protection, if one does
 * @param notes the reader's own
 * @param links to those other cases that the reader sees too
 */
public record CaseView(
        String reference,
        Stage state,
        @Inline InterferenceReport complaint,
        Instant reportedAt,
        @Nullable Party recordedBy,
        boolean released,
        boolean urgent,
        List<CaseFile.Urgency> urgency,
        @Nullable Provision noClaimUnder,
        CaseProgress.@Nullable Closure closure,
        List<SuspectedSource> sources,
        List<PartyView> parties,
        List<PartyView> releasedParties,
        List<DutyView> duties,
        List<InformationRequests.InformationRequest> requests,
        List<Measure> measures,
        List<CaseFile.Objection> disputes,
        List<CaseFile.Attachment> attachments,
        List<Evidence> evidence,
        List<RecordedActView> recordedActs,
        List<Notebook.PrivateNote> notes,
        List<CaseAnnotations.LinkedCase> links,
        @Nullable Ref assignee) {

    public MapScene scene(Messages messages) {
        Victim victim = complaint.victim();
        List<MapScene.Marker> marks = new ArrayList<>();
        if (victim.latitude() != null && victim.longitude() != null) {
            marks.add(new MapScene.Marker(
                    MapScene.MarkKind.VICTIM,
                    messages.say("field.victim"),
                    victim.latitude().degrees(),
                    victim.longitude().degrees(),
                    victim.bearingDeg()));
        }
        evidence.forEach(episode -> marks.add(new MapScene.Marker(
                MapScene.MarkKind.SUSPECT,
                episode.terminal(),
                episode.latitude().degrees(),
                episode.longitude().degrees(),
                null)));
        return new MapScene(List.of(), marks);
    }

    public List<Stage> stages() {
        return List.of(Stage.values());
    }

    /**
     * @param party an ITU symbol, or another party's name
     * @param partyId the same, but for an operator with its administration in front
     * @param namedContact the contact point that it named for this case
     * @param firstManagerInvitedAt when a system administrator let this party in
     */
    public record PartyView(
            String party,
            Party partyId,
            List<CaseRole> roles,
            List<RoutingReason> grounds,
            @Nullable Instant acknowledgedAt,
            @Nullable Ref namedContact,
            List<ContactCard> contactPoints,
            boolean hasAccounts,
            @Nullable Instant firstManagerInvitedAt) {}

    /** @param joint any one of the parties that owe it meets it for all */
    public record DutyView(
            String party,
            Party partyId,
            Obligation action,
            Instant dueAt,
            boolean overdue,
            Provision provision,
            boolean joint,
            @Nullable String request,
            @Nullable String measure) {
        public static DutyView of(Duty duty, Case it, Instant now) {
            OwedDuty owed = OwedDuty.of(duty, it);
            boolean answer = duty.action() == Obligation.PROVIDE_INFORMATION;
            return new DutyView(
                    duty.party().label(),
                    duty.party(),
                    duty.action(),
                    duty.dueAt(),
                    duty.overdueAt(now),
                    owed.provision(),
                    owed.joint(),
                    answer ? duty.subject() : null,
                    answer ? null : duty.subject());
        }

        public Phrase what() {
            return action.phrase(joint, request == null ? measure : request);
        }

        /** The form that meets it, from the case's own path. */
        public String form() {
            String subject = request == null ? "?measure=" + measure : "?request=" + request;
            return "/" + Names.kebab(action) + (request == null && measure == null ? "" : subject);
        }
    }

    /** @param version its place in the history */
    record RecordedActView(
            String id,
            long version,
            String type,
            Party party,
            Party recordedBy,
            LocalDate letterDate,
            FileRef letter,
            @Nullable Review review) {
        static RecordedActView of(RecordedAct act) {
            return new RecordedActView(
                    act.id(),
                    act.version(),
                    act.type(),
                    act.party(),
                    act.recordedBy(),
                    act.letter().dated(),
                    act.letter().file(),
                    act.review());
        }
    }
}
