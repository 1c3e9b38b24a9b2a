package org.esimdesk.cases.participation;

import java.util.List;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.RecordedAct;
import org.esimdesk.cases.model.RecordingRules;
import org.esimdesk.cases.participation.ParticipationCommand.AddParty;
import org.esimdesk.cases.participation.ParticipationCommand.ConfirmRecord;
import org.esimdesk.cases.participation.ParticipationCommand.DisownRecord;
import org.esimdesk.cases.participation.ParticipationCommand.InformBureau;
import org.esimdesk.cases.participation.ParticipationCommand.ReleaseParty;
import org.esimdesk.cases.participation.ParticipationCommand.RequestAssistance;
import org.esimdesk.cases.workflow.CaseActionSet;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** How parties are brought into a case and let out of it, and how one answers for what was recorded in its name. */
@Component
class ParticipationActions extends CaseActionSet {

    private final PartyAccounts partyAccounts;

    ParticipationActions(CaseGateway gateway, PartyAccounts partyAccounts) {
        super(gateway);
        this.partyAccounts = partyAccounts;
    }

    @Override
    public List<Action<Case, ?>> actions() {
        return List.of(
                act(AddParty.class, CaseRules.ADMINISTRATION_OR_BUREAU_WHILE_OPEN)
                        .offering(ParticipationActions::respondingRoles),
                act(ReleaseParty.class, ParticipationRules.RELEASE_PARTY, this::release)
                        .offering(ParticipationActions::respondingParties),
                act(RequestAssistance.class, CaseRules.ADMINISTRATION_WHILE_OPEN),
                act(InformBureau.class, CaseRules.ADMINISTRATION),
                own(ConfirmRecord.class, ParticipationRules.REVIEW_RECORD, gateway::send)
                        .offering(ParticipationActions::unreviewedActs),
                own(DisownRecord.class, ParticipationRules.REVIEW_RECORD, gateway::send)
                        .offering(ParticipationActions::unreviewedActs));
    }

    /** A released party could not even reopen the case, so its opponent's word is not enough to put it out. */
    private void release(RecordContext<Case> context, ReleaseParty release) {
        Party leaving = release.administration();
        if (RecordingRules.byInterestedParty(context.state(), context.metadata())
                && !leaving.equals(context.actor().party())
                && partyAccounts.hasAccounts(leaving)) {
            throw Refusal.forbidden("recorder-is-interested");
        }
        gateway.send(context, release);
    }

    private static FormOptions respondingRoles(RecordContext<Case> unused) {
        return FormOptions.NONE.choose("role", Filter.choices(CaseRole.AUTHORIZING, CaseRole.NOTIFYING));
    }

    private static FormOptions respondingParties(RecordContext<Case> context) {
        return warnOfHolds(
                FormOptions.NONE.chooseParty(
                        "administration", context.state().parties().responding()),
                context.state());
    }

    private static FormOptions unreviewedActs(RecordContext<Case> context) {
        return FormOptions.NONE.choose(
                "record",
                context.state().unreviewedBy(context.actor().party()).stream()
                        .map(RecordedAct::choice)
                        .toList());
    }
}
