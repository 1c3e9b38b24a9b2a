package org.esimdesk.cases.participation;

import java.util.List;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.RecordedAct;
import org.esimdesk.cases.participation.ParticipationCommand.AddParty;
import org.esimdesk.cases.participation.ParticipationCommand.ConfirmRecord;
import org.esimdesk.cases.participation.ParticipationCommand.DisownRecord;
import org.esimdesk.cases.participation.ParticipationCommand.InformBureau;
import org.esimdesk.cases.participation.ParticipationCommand.ReleaseParty;
import org.esimdesk.cases.participation.ParticipationCommand.RequestAssistance;
import org.esimdesk.cases.workflow.CaseActionSet;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** How parties are brought into a case and let out of it, and how one answers for what was recorded in its name. */
@Component
class ParticipationActions extends CaseActionSet {

    ParticipationActions(CaseGateway gateway) {
        super(gateway);
    }

    @Override
    public List<Action<Case, ?>> actions() {
        return List.of(
                act(AddParty.class, CaseRules.ADMINISTRATION_OR_BUREAU_WHILE_OPEN)
                        .offering(ParticipationActions::respondingRoles),
                act(ReleaseParty.class, ParticipationRules.RELEASE_PARTY)
                        .offering(ParticipationActions::respondingParties),
                act(RequestAssistance.class, CaseRules.ADMINISTRATION_WHILE_OPEN),
                act(InformBureau.class, CaseRules.ADMINISTRATION),
                own(ConfirmRecord.class, ParticipationRules.REVIEW_RECORD, gateway::send)
                        .offering(ParticipationActions::unreviewedActs),
                own(DisownRecord.class, ParticipationRules.REVIEW_RECORD, gateway::send)
                        .offering(ParticipationActions::unreviewedActs));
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
