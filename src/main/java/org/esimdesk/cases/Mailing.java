package org.esimdesk.cases;

import java.util.List;
import org.esimdesk.accounts.Presence;
import org.esimdesk.cases.CaseCommand.NoteMail;
import org.esimdesk.cases.CaseEvent.MailQueued;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.fields.Fact;
import org.esimdesk.fields.Prose;
import org.esimdesk.forms.Offers;
import org.esimdesk.notices.Outbox;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Moment;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lets an officer send a case's report by mail to a party that has no accounts. */
@Component
class Mailing {
    record SendMail(String to, @Prose @Nullable String text) {}

    private final Cases cases;
    private final CaseViews views;
    private final Outbox outbox;
    private final Presence presence;

    Mailing(Cases cases, CaseViews views, Outbox outbox, Presence presence) {
        this.cases = cases;
        this.views = views;
        this.outbox = outbox;
        this.presence = presence;
    }

    Action<Case, SendMail> action() {
        return Action.of(SendMail.class, this::check, this::send)
                .offering(attempt -> Offers.NONE.chooseParty("to", absent(attempt)));
    }

    private void check(Attempt<Case> attempt) {
        CaseRules.addParty(attempt.state(), attempt.stamp());
        outbox.checkOpen();
        if (absent(attempt).isEmpty()) {
            throw Refusal.conflict("nobody-absent");
        }
    }

    private void send(Attempt<Case> attempt, SendMail mail) {
        Case it = attempt.state();
        Party to = Party.among(absent(attempt), mail.to)
                .orElseThrow(() -> Refusal.invalid("to", "not-one-of", absent(attempt)));
        List<String> addresses = outbox.write(
                attempt.stamp(),
                views.contactPoints(
                                it.parties().find(to).orElseThrow(),
                                attempt.actor().party(),
                                Moment.NOW)
                        .toList(),
                Phrase.of("mail.report", it.file().reference(), it.parties().affected()),
                mail.text,
                Fact.of(it.file().complaint()));
        cases.send(attempt, new NoteMail(new MailQueued(to, addresses, mail.text)));
    }

    private List<Party> absent(Attempt<Case> attempt) {
        return attempt.state().parties().active().stream()
                .filter(party -> !presence.hasAccounts(party))
                .toList();
    }
}
