package org.esimdesk.cases.cooperation;

import static org.esimdesk.web.resources.Action.Trait.ANY_VERSION;

import java.util.List;
import org.esimdesk.cases.annotations.CaseAnnotations;
import org.esimdesk.cases.cooperation.CooperationCommand.Acknowledge;
import org.esimdesk.cases.cooperation.CooperationCommand.Dispute;
import org.esimdesk.cases.cooperation.CooperationCommand.Message;
import org.esimdesk.cases.cooperation.CooperationCommand.ProvideInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.RequestInformation;
import org.esimdesk.cases.cooperation.CooperationCommand.Share;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.workflow.CaseActionSet;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What parties do while they cooperate to find the source (resolves 4.1). */
@Component
class CooperationActions extends CaseActionSet {
    record Attach(
            FileRef file,
            @Prose @Nullable String text,
            @Named("private") boolean kept) {}

    private static final int EXCERPT = 80;

    private final ContactNaming naming;
    private final ReportMailing mailing;
    private final CaseAnnotations annotations;

    CooperationActions(CaseGateway gateway, ContactNaming naming, ReportMailing mailing, CaseAnnotations annotations) {
        super(gateway);
        this.naming = naming;
        this.mailing = mailing;
        this.annotations = annotations;
    }

    @Override
    public List<Action<Case, ?>> actions() {
        return List.of(
                act(Acknowledge.class, CooperationRules.ACKNOWLEDGE),
                act(ProvideInformation.class, CooperationRules.PROVIDE_INFORMATION)
                        .offering(CooperationActions::unansweredRequests),
                act(Message.class, CaseRules.PARTY_WHILE_OPEN),
                act(RequestInformation.class, CooperationRules.REQUEST_INFORMATION)
                        .offering(CooperationActions::otherParties),
                act(Attach.class, CaseRules.PARTY_WHILE_OPEN, this::attach)
                        .with(ANY_VERSION)
                        .offering(CooperationActions::privacy),
                mailing.action(),
                act(ContactNaming.NameContact.class, CaseRules.RESPONDING_WHILE_OPEN, naming::name)
                        .offering(naming::options),
                act(Dispute.class, CaseRules.RESPONDING_WHILE_OPEN));
    }

    private void attach(RecordContext<Case> context, Attach attach) {
        if (!attach.kept()) {
            gateway.send(context, new Share(attach.file(), attach.text()));
        } else if (context.metadata().recordedForAnother()) {
            throw Refusal.forbidden("not-recordable");
        } else {
            annotations.note(context, attach.text(), attach.file());
        }
    }

    private static FormOptions unansweredRequests(RecordContext<Case> context) {
        return FormOptions.NONE.choose(
                "request",
                context.state().requests().unanswered().stream()
                        .filter(request ->
                                request.to().equals(context.metadata().acting()))
                        .map(request -> new Choice(
                                request.id(),
                                Phrase.of(
                                        "cases.request-choice", request.id(), request.from(), excerpt(request.text()))))
                        .toList());
    }

    private static FormOptions otherParties(RecordContext<Case> context) {
        return FormOptions.NONE.chooseParty(
                "to",
                context.state()
                        .parties()
                        .where(party -> party.active()
                                && !party.party().equals(context.metadata().acting())));
    }

    private static FormOptions privacy(RecordContext<Case> context) {
        return context.metadata().recordedForAnother() ? FormOptions.NONE.hide("private") : FormOptions.NONE;
    }

    private static String excerpt(String text) {
        return text.codePointCount(0, text.length()) <= EXCERPT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, EXCERPT)) + "…";
    }
}
