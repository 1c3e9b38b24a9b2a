package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.accounts.PartyAccounts;
import org.esimdesk.cases.CaseCommand.NoteMail;
import org.esimdesk.cases.CaseEvent.MailQueued;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.RecordContext;
import org.esimdesk.fields.Fact;
import org.esimdesk.fields.Prose;
import org.esimdesk.forms.FormOptions;
import org.esimdesk.notices.Outbox;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Moment;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lets an officer send a case's report by mail to a party that has no accounts. */
@Component
class ReportMailing {
    record SendMail(String to, @Prose @Nullable String text) {}

    private final CaseGateway gateway;
    private final CaseViews views;
    private final Outbox outbox;
    private final PartyAccounts partyAccounts;

    ReportMailing(CaseGateway gateway, CaseViews views, Outbox outbox, PartyAccounts partyAccounts) {
        this.gateway = gateway;
        this.views = views;
        this.outbox = outbox;
        this.partyAccounts = partyAccounts;
    }

    Action<Case, SendMail> action() {
        return Action.of(SendMail.class, this::check, this::send)
                .offering(context -> FormOptions.NONE.chooseParty("to", absent(context)));
    }

    private void check(RecordContext<Case> context) {
        CaseRules.requireAdministrationOrBureau(context.state(), context.metadata());
        outbox.checkOpen();
        if (absent(context).isEmpty()) {
            throw Refusal.conflict("nobody-absent");
        }
    }

    private void send(RecordContext<Case> context, SendMail mail) {
        Case it = context.state();
        Party to = Party.among(absent(context), mail.to)
                .orElseThrow(() -> Refusal.invalid("to", "not-one-of", absent(context)));
        List<String> addresses = outbox.write(
                context.metadata(),
                views.contactPoints(
                                it.parties().find(to).orElseThrow(),
                                context.actor().party(),
                                Moment.NOW)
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
