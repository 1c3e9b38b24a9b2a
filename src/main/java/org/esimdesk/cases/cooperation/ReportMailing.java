package org.esimdesk.cases.cooperation;

import java.util.List;
import java.util.Optional;
import org.esimdesk.cases.cooperation.CooperationCommand.NoteMail;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent.MailQueued;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.routing.PartyContacts;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.contactpoints.ContactPoint;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.users.notifications.Outbox;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lets an officer send a case's report by mail to a party that has no accounts. */
@Component
public class ReportMailing {
    record SendMail(String to, @Prose @Nullable String text) {}

    private final CaseGateway gateway;
    private final PartyContacts contacts;
    private final Outbox outbox;
    private final PartyAccounts partyAccounts;

    ReportMailing(CaseGateway gateway, PartyContacts contacts, Outbox outbox, PartyAccounts partyAccounts) {
        this.gateway = gateway;
        this.contacts = contacts;
        this.outbox = outbox;
        this.partyAccounts = partyAccounts;
    }

    public Action<Case, SendMail> action() {
        return Action.unless(SendMail.class, this::refusal, this::send)
                .offering(context -> FormOptions.NONE.chooseParty("to", absent(context)));
    }

    private Optional<Refusal> refusal(RecordContext<Case> context) {
        return CaseRules.ADMINISTRATION_OR_BUREAU_WHILE_OPEN
                .and((it, act) -> outbox.open(), Outbox::closed)
                .and((it, act) -> !absent(context).isEmpty(), () -> Refusal.conflict("nobody-absent"))
                .refusal(context.state(), context.metadata());
    }

    private void send(RecordContext<Case> context, SendMail mail) {
        Case it = context.state();
        Party to = Party.among(absent(context), mail.to)
                .orElseThrow(() -> Refusal.invalid("to", "not-one-of", absent(context)));
        List<String> addresses = outbox.write(
                context.metadata(),
                contacts.of(it.parties().find(to).orElseThrow(), context.actor().party(), Moment.NOW)
                        .map(ContactPoint::mailContact)
                        .toList(),
                Phrase.of("mail.report", it.file().reference(), it.parties().affected()),
                mail.text,
                Fact.of(it.file().report()));
        gateway.send(context, new NoteMail(new MailQueued(to, addresses, mail.text)));
    }

    private List<Party> absent(RecordContext<Case> context) {
        return context.state().parties().active().stream()
                .filter(party -> !partyAccounts.hasAccounts(party))
                .toList();
    }
}
