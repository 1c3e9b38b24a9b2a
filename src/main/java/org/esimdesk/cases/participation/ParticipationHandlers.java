package org.esimdesk.cases.participation;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.AssistanceRequested;
import org.esimdesk.cases.model.CaseEvent.BureauInformed;
import org.esimdesk.cases.model.CaseEvent.PartyAdded;
import org.esimdesk.cases.model.CaseEvent.PartyReleased;
import org.esimdesk.cases.model.CaseEvent.RecordReviewed;
import org.esimdesk.cases.model.CaseEvent.Reopened;
import org.esimdesk.cases.model.CaseEvent.ReturnProposed;
import org.esimdesk.cases.model.CaseProgress;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.RecordedAct;
import org.esimdesk.cases.participation.ParticipationCommand.AddParty;
import org.esimdesk.cases.participation.ParticipationCommand.ConfirmRecord;
import org.esimdesk.cases.participation.ParticipationCommand.DisownRecord;
import org.esimdesk.cases.participation.ParticipationCommand.InformBureau;
import org.esimdesk.cases.participation.ParticipationCommand.ReleaseParty;
import org.esimdesk.cases.participation.ParticipationCommand.RequestAssistance;
import org.esimdesk.cases.workflow.CaseHandlers;
import org.esimdesk.eventstore.axon.EventRecorder;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.Review;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;

/** The part of the case aggregate that decides on who is a party, and the acts that were recorded for one. */
public final class ParticipationHandlers extends CaseHandlers {
    public ParticipationHandlers(EventRecorder<Case, CaseEvent> aggregate) {
        super(aggregate);
    }

    @CommandHandler
    void handle(AddParty add, EventMetadata metadata) {
        CaseRules.ADMINISTRATION_OR_BUREAU_WHILE_OPEN.require(state(), metadata);
        Party added = add.administration().checkAdministration("administration");
        if (!add.role().responding()) {
            throw Refusal.invalid("role", "not-one-of", "authorizing, notifying");
        }
        if (state().parties().has(added, add.role())) {
            throw Refusal.conflict("already-has-role", added, add.role());
        }
        boolean onlyProposes = state().parties().wasReleased(added)
                && !metadata.acting().equals(state().parties().affected());
        record(
                onlyProposes
                        ? new ReturnProposed(added, add.role(), add.text())
                        : new PartyAdded(added, add.role(), add.text()),
                metadata);
    }

    @CommandHandler
    void handle(ReleaseParty release, EventMetadata metadata) {
        ParticipationRules.RELEASE_PARTY.require(state(), metadata);
        Party leaving = release.administration();
        if (!state().parties().responding().contains(leaving)) {
            throw Refusal.conflict("not-responding", leaving);
        }
        if (metadata.recordedForAnother() && leaving.equals(metadata.party())) {
            // Nobody might be left who could record anything, and nobody should rid itself of duties.
            throw Refusal.forbidden("recorder-cannot-leave");
        }
        drop(
                measure -> measure.owner().equals(leaving)
                        || (measure.order() != null
                                && measure.order().operator().answerable().equals(leaving)),
                metadata);
        record(new PartyReleased(leaving, release.text()), metadata);
    }

    @CommandHandler
    void handle(InformBureau inform, EventMetadata metadata) {
        CaseRules.ADMINISTRATION.require(state(), metadata);
        record(new BureauInformed(inform.text()), metadata);
    }

    @CommandHandler
    void handle(RequestAssistance request, EventMetadata metadata) {
        CaseRules.ADMINISTRATION_WHILE_OPEN.require(state(), metadata);
        record(new AssistanceRequested(request.text()), metadata);
    }

    @CommandHandler
    void handle(ConfirmRecord confirm, EventMetadata metadata) {
        record(
                new RecordReviewed(unreviewed(confirm.record(), metadata).id(), Review.CONFIRMED, confirm.text()),
                metadata);
    }

    @CommandHandler
    void handle(DisownRecord disown, EventMetadata metadata) {
        RecordedAct act = unreviewed(disown.record(), metadata);
        record(new RecordReviewed(act.id(), Review.DISOWNED, disown.text()), metadata);
        CaseProgress.Closure closure = state().progress().closure();
        if (closure != null && closure.version() == act.version()) {
            record(new Reopened(disown.text()), metadata);
        }
    }

    private RecordedAct unreviewed(String id, EventMetadata metadata) {
        ParticipationRules.REVIEW_RECORD.require(state(), metadata);
        List<RecordedAct> open = state().unreviewedBy(metadata.party());
        return state().recordedAct(id)
                .filter(open::contains)
                .orElseThrow(() -> Refusal.invalid(
                        "record",
                        "not-one-of",
                        open.stream().map(RecordedAct::id).toList()));
    }
}
