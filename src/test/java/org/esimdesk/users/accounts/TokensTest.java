package org.esimdesk.users.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.signin.Stored;
import org.junit.jupiter.api.Test;

/** {@link ExpiryTest} has their expiry, and {@link ManagementTest} what ends them. */
@BothDatabases
class TokensTest {

    private final Portal portal = Portal.shared();
    private final Member owner = portal.account("MCO", Role.OFFICER);

    @Test
    void aTokenIsShownOnceAndStoredOnlyAsAHash() {
        Visitor browser = owner.signIn();
        String token = browser.form("/me/token").fill("name", "Script").submit().secret();

        portal.api(token).get("/me").expect(200);
        assertThat(browser.open("/me").body()).doesNotContain(token);
        assertThat(Stored.text(portal, owner.id(), "api_token", "receipt", "event"))
                .contains(Sha256.hex(token))
                .doesNotContain(token);
        portal.api(Sha256.hex(token)).get("/me").expect(401);
    }

    @Test
    void nobodyMakesATokenThatNeverExpires() {
        WebForm form = owner.signIn().form("/me/token").fill("name", "Script");

        for (String days : List.of("", "0", "731")) {
            assertThat(form.fill("days", days).submit().errors()).containsOnlyKeys("days");
        }
    }

    @Test
    void onlyItsOwnerRevokesIt() {
        WebPage own = owner.signIn().open("/me");
        Visitor colleague = portal.account("MCO", Role.OFFICER).signIn();

        colleague.postEmpty(
                own.select("#tokens form").attr("action"),
                colleague.open("/me").select("[name=_csrf]").val());
        owner.api().get("/me").expect(200);

        own.form("#tokens form").submit();
        owner.api().get("/me").expectRefusal(401, "no-valid-token");
    }
}
