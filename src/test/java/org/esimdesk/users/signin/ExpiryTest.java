package org.esimdesk.users.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.Supplier;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.OneTimeLinks;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What ends with time. These tests move the clock, so they have a portal of their own. */
class ExpiryTest {
    private static Portal portal;

    @BeforeAll
    static void start() {
        portal = Portal.fresh();
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    @Test
    void fiveWrongPasswordsStopEvenTheRightOneForAWhile() {
        Member officer = portal.account("DNK", Role.OFFICER);
        Visitor visitor = portal.visitor();
        for (int attempt = 0; attempt < 5; attempt++) {
            visitor.signIn(officer.username(), "not the password").expect(401);
        }
        portal.clock().advance(Duration.ofMinutes(10));
        WebPage refused = visitor.signIn(officer.username(), Portal.PASSWORD).expect(429);
        int wait = Integer.parseInt(refused.header("Retry-After"));
        assertThat(wait).isBetween(241, 300);
        assertThat(refused.text("#errors")).contains("Wait 5 minutes");
        portal.account("DNK", Role.OFFICER).signIn();

        portal.clock().advance(Duration.ofSeconds(wait));
        visitor.signIn(officer.username(), Portal.PASSWORD).expect(200);
    }

    @Test
    void aFormThatAsksForThePasswordSaysWhenToRetryToo() {
        Visitor visitor = portal.account("DNK", Role.OFFICER).signIn();
        Supplier<WebPage> guess = () -> visitor.form("/me/password")
                .fill("currentPassword", "not the password")
                .fill("password", "another long phrase")
                .fill("passwordAgain", "another long phrase")
                .submit();
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThat(guess.get().expect(400).header("Retry-After")).isEmpty();
        }
        portal.clock().advance(Duration.ofMinutes(14));

        assertThat(Integer.parseInt(guess.get().expect(429).header("Retry-After")))
                .isBetween(1, 60);
    }

    @Test
    void aLinkExpires() {
        String link = portal.bean(Accounts.class)
                .resetAtServer(portal.account("DNK", Role.OFFICER).username());
        portal.visitor().open(link).expect(200);
        portal.clock().advance(OneTimeLinks.VALID_FOR.plusSeconds(1));
        assertThat(portal.visitor().open(link).expect(404).text("main")).contains("more than 7 days old");
    }

    @Test
    void aTokenExpires() {
        Visitor officer = portal.account("DNK", Role.OFFICER).signIn();
        Api api = portal.api(officer.form("/me/token")
                .fill("name", "Script")
                .fill("days", "2")
                .submit()
                .secret());
        api.get("/me").expect(200);
        portal.clock().advance(Duration.ofDays(3));
        api.get("/me").expectRefusal(401, "no-valid-token");
        assertThat(officer.open("/me").text("#tokens")).contains("Script Expired");
    }

    @Test
    void thePasswordWaitsTenMinutesForItsCodeAndWrongCodesAreForgotten() {
        Member officer = portal.account("DNK", Role.OFFICER);
        Phone phone = Phone.enrol(portal, officer.signIn());
        Visitor visitor = portal.visitor();
        WebPage asking = visitor.signIn(officer.username(), Portal.PASSWORD);
        for (int attempt = 0; attempt < 5; attempt++) {
            Phone.enter(asking, "12345").expect(401);
        }

        portal.clock().advance(SignIn.TIME_FOR_CODE);
        assertThat(Phone.enter(asking, phone.nextCode(portal)).text("#errors")).contains("Sign in again");

        portal.clock().advance(SignInThrottle.WINDOW);
        asking = visitor.signIn(officer.username(), Portal.PASSWORD);
        assertThat(Phone.enter(asking, phone.nextCode(portal)).path()).isEqualTo("/");
    }
}
