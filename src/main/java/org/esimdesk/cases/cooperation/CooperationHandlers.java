package org.esimdesk.cases.cooperation;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.esimdesk.cases.cooperation.CooperationCommand.Acknowledge;
import org.esimdesk.cases.cooperation.CooperationCommand.Dispute;
import org.esimdesk.cases.cooperation.CooperationCommand.Message;
import org.esimdesk.cases.cooperation.CooperationCommand.NoteMail;
import org.esimdesk.cases.cooperation.CooperationCommand.ProvideInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.RequestInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.SetContact;
import org.esimdesk.cases.cooperation.CooperationCommand.Share;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Acknowledged;
import org.esimdesk.cases.model.CaseEvent.Attached;
import org.esimdesk.cases.model.CaseEvent.Disputed;
import org.esimdesk.cases.model.CaseEvent.InformationProvided;
import org.esimdesk.cases.model.CaseEvent.InformationRequested;
import org.esimdesk.cases.model.CaseEvent.MessageSent;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.InformationRequests;
import org.esimdesk.cases.workflow.CaseHandlers;
import org.esimdesk.eventstore.axon.EventRecorder;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/** The part of the case aggregate that decides on cooperation (resolves 4.1). */
public final class CooperationHandlers extends CaseHandlers {
    public CooperationHandlers(EventRecorder<Case, CaseEvent> aggregate) {
        super(aggregate);
    }

    @CommandHandler
    void handle(NoteMail note, EventMetadata metadata) {
        CaseRules.ADMINISTRATION_OR_BUREAU_WHILE_OPEN.require(state(), metadata);
        record(note.mail(), metadata);
    }

    @CommandHandler
    void handle(Acknowledge acknowledge, EventMetadata metadata) {
        CooperationRules.ACKNOWLEDGE.require(state(), metadata);
        record(new Acknowledged(acknowledge.text()), metadata);
    }

    @CommandHandler
    void handle(SetContact set, EventMetadata metadata) {
        CaseRules.RESPONDING_WHILE_OPEN.require(state(), metadata);
        record(set.contact(), metadata);
        share(set.entries(), metadata);
    }

    @CommandHandler
    void handle(RequestInformation request, EventMetadata metadata) {
        CooperationRules.REQUEST_INFORMATION.require(state(), metadata);
        CaseLimits.checkRoom(state(), state().requests().all(), InformationRequested.class, metadata);
        List<Party> others = state().parties()
                .where(party -> party.active() && !party.party().equals(metadata.acting()));
        Party to = Party.among(others, request.to()).orElseThrow(() -> Refusal.invalid("to", "not-one-of", others));
        record(new InformationRequested(state().requests().nextId(), to, request.text()), metadata);
    }

    @CommandHandler
    void handle(ProvideInformation answer, EventMetadata metadata) {
        CooperationRules.PROVIDE_INFORMATION.require(state(), metadata);
        InformationRequests.InformationRequest asked = state().requests()
                .find(answer.request())
                .orElseThrow(() -> Refusal.invalid("request", "unknown-request", answer.request()));
        if (!asked.to().equals(metadata.acting())) {
            throw Refusal.forbidden("only-addressee").under(Provision.RESOLVES_4_1);
        }
        if (asked.answer() != null) {
            throw Refusal.conflict("already-answered").under(Provision.RESOLVES_4_1);
        }
        metadata.checkNotBefore(asked.askedAt());
        record(new InformationProvided(asked.id(), answer.unable(), answer.text()), metadata);
    }

    @CommandHandler
    void handle(Dispute dispute, EventMetadata metadata) {
        CaseRules.RESPONDING_WHILE_OPEN.require(state(), metadata);
        CaseLimits.checkRoom(state(), state().file().disputes(), Disputed.class, metadata);
        record(new Disputed(dispute.text()), metadata);
    }

    @CommandHandler
    void handle(Message message, EventMetadata metadata) {
        CaseRules.PARTY_WHILE_OPEN.require(state(), metadata);
        record(new MessageSent(message.text()), metadata);
    }

    @CommandHandler
    void handle(Share share, EventMetadata metadata) {
        CaseRules.PARTY_WHILE_OPEN.require(state(), metadata);
        CaseLimits.checkRoom(state(), state().file().attachments(), Attached.class, metadata);
        record(new Attached(share.file(), share.text()), metadata);
    }
}
