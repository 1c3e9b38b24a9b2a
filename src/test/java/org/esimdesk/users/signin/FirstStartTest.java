package org.esimdesk.users.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.accounts.OneTimeLinks;
import org.esimdesk.users.accounts.PartyAccounts;
import org.junit.jupiter.api.Test;

class FirstStartTest {
    private static WebForm withPassword(WebForm form) {
        return form.fill("password", Portal.PASSWORD).fill("passwordAgain", Portal.PASSWORD);
    }

    @Test
    void theSetUpLinkLeadsToAnAdministrationsFirstManager() {
        try (Portal portal = Portal.fresh()) {
            Visitor host = portal.visitor();
            assertThat(host.open("/").text("main")).contains("There are no accounts yet");
            String ofAnotherNode = portal.bean(OneTimeLinks.class).issueSetUp();
            String setUp = portal.bean(OneTimeLinks.class).issueSetUp();
            host.open(ofAnotherNode).expect(200);
            host.open(setUp.replace("set-up", "welcome")).expect(404);

            WebPage weak = host.form(setUp)
                    .fill("name", "Root")
                    .fill("username", "root")
                    .fill("password", "tooshort")
                    .fill("passwordAgain", "tooshort")
                    .submit();
            assertThat(weak.expect(400).errors()).isEqualTo(Map.of("password", "weak-password"));
            assertThat(weak.body()).doesNotContain("tooshort", "id=\"secret\"");
            assertThat(withPassword(weak.form()).submit().expect(200).text("main"))
                    .contains("invite its first manager");
            portal.visitor().open(setUp).expect(404);
            portal.visitor().open(ofAnotherNode).expect(404);

            WebPage invited = host.form("/accounts/new")
                    .fill("party", "Denmark")
                    .fill("name", "Karen")
                    .fill("username", "Karen")
                    .submit();
            assertThat(portal.bean(PartyAccounts.class).hasAccounts(new Party("DNK")))
                    .isFalse();
            WebPage home = withPassword(portal.visitor().form(invited.secret()))
                    .fill("timeZone", "Copenhagen")
                    .submit();
            assertThat(home.text(".who")).isEqualTo("Karen Denmark (DNK)");
            assertThat(portal.bean(PartyAccounts.class).firstManagerInvitedAt(new Party("DNK"), Moment.NOW))
                    .isPresent();
            portal.visitor().open(invited.secret()).expect(404);

            // From here on, Denmark looks after its own accounts.
            host.open(invited.path() + "/issue-link").expect(403);
            WebPage second = host.form("/accounts/new")
                    .fill("party", "DNK")
                    .fill("name", "Ole")
                    .fill("username", "ole")
                    .submit();
            assertThat(second.expect(409).text("#errors")).contains("Denmark (DNK) already has a manager");
        }
    }
}
