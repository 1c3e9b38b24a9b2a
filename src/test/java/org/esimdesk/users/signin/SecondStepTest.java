package org.esimdesk.users.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.SecondSteps;
import org.junit.jupiter.api.Test;

@BothDatabases
class SecondStepTest {

    private static final String NEW_PASSWORD = "another long password";

    private final Portal portal = Portal.shared();
    private final Member manager = portal.account("AND", Role.MANAGER);
    private final Member officer = portal.account("AND", Role.OFFICER);
    private final ApiRecord account = new ApiRecord("accounts", officer.id());

    private WebPage afterPassword(Visitor visitor) {
        WebPage asking = visitor.signIn(officer.username(), Portal.PASSWORD);
        assertThat(asking.path()).isEqualTo("/login/code");
        return asking;
    }

    private WebPage withCode(String code) {
        return Phone.enter(afterPassword(portal.visitor()), code);
    }

    private static WebPage redeem(Visitor visitor, String link) {
        return visitor.form(link)
                .fill("password", NEW_PASSWORD)
                .fill("passwordAgain", NEW_PASSWORD)
                .submit();
    }

    @Test
    void aWrongCodeSetsNothingUpAndKeepsTheKey() {
        WebPage setUp = officer.signIn().open("/me/second-step");

        WebPage again = Phone.enter(setUp, "12345").expect(401);

        assertThat(again.text("#key")).isEqualTo(setUp.text("#key")).hasSize(39);
        assertThat(officer.api().get("/me").text("/secondStep")).isEqualTo("off");
        assertThat(Phone.enrol(portal, again).recoveryCodes()).hasSize(10).doesNotHaveDuplicates();
    }

    @Test
    void thePasswordAloneOpensNothingAndEachCodeWorksOnce() {
        Phone phone = Phone.enrol(portal, officer.signIn());
        Visitor visitor = portal.visitor();
        WebPage asking = afterPassword(visitor);
        for (String path : List.of("/me/second-step", "/me/token", "/cases")) {
            assertThat(visitor.open(path).path()).isEqualTo("/login");
        }

        Phone.enter(asking, phone.firstCode()).expect(401);
        String code = phone.nextCode(portal);
        String arabic = code.chars()
                .mapToObj(digit -> Character.toString(digit - '0' + '٠'))
                .collect(Collectors.joining());

        assertThat(Phone.enter(asking, arabic).expect(200).path()).isEqualTo("/cases");
        withCode(code).expect(401);
    }

    @Test
    void settingItUpEndsTheSignInsAndTokensThatCameWithoutIt() {
        Visitor here = officer.signIn();
        Visitor elsewhere = officer.signIn();

        Phone.enrol(portal, here);

        assertThat(elsewhere.open("/me").path()).isEqualTo("/login");
        officer.api().get("/me").expect(401);
        String token = here.form("/me/token").fill("name", "Script").submit().secret();
        assertThat(portal.api(token).get("/me").text("/secondStep")).isEqualTo("on");
    }

    @Test
    void aRecoveryCodeWorksOnceAndNewOnesReplaceTheOld() {
        Visitor here = officer.signIn();
        List<String> codes = Phone.enrol(portal, here).recoveryCodes();

        withCode(codes.get(0).toUpperCase(Locale.ROOT).replace('-', ' ')).expect(200);
        withCode(codes.get(0)).expect(401);
        assertThat(here.open("/me").text("#second-step")).contains("left: 9");

        WebPage renewing = here.open("/me/second-step/recovery-codes");
        Phone.enter(renewing, "12345").expect(401);
        String fresh = Phone.enter(renewing, codes.get(1)).text("#recovery-codes li:first-child");
        withCode(codes.get(2)).expect(401);
        withCode(fresh).expect(200);
    }

    @Test
    void neitherTheKeyNorACodeIsStoredReadably() {
        Visitor here = officer.signIn();
        Phone phone = Phone.enrol(portal, here);
        String code = phone.recoveryCodes().get(0);

        assertThat(Stored.text(portal, officer.id(), "event", "authenticator", "recovery_code"))
                .contains("account.second-step-enrolled")
                .doesNotContain(phone.key(), code, code.replace("-", ""));
        assertThat(here.open("/me/second-step").body()).doesNotContain(code, "id=\"key\"");
    }

    @Test
    void fiveWrongCodesStopEvenTheRightOneHoweverOftenThePasswordIsGiven() {
        Phone phone = Phone.enrol(portal, officer.signIn());
        for (int attempt = 0; attempt < 5; attempt++) {
            withCode("12345").expect(401);
        }

        assertThat(withCode(phone.nextCode(portal)).expect(429).text("#errors")).contains("too many wrong codes");
        assertThat(manager.api().get("/trail?kind=failed-sign-in").body())
                .contains(officer.actor().name());
    }

    @Test
    void aRequirementStopsPagesAndTokensUntilItIsMetAndKeepsWhatWasTyped() {
        Visitor signedIn = officer.signIn();
        WebForm typed = signedIn.form("/me/profile").fill("name", "Núria");

        account.attempt(officer, "require-second-step").expect(403);
        assertThat(account.act(manager, "require-second-step").text("/secondStep"))
                .isEqualTo("owed");

        officer.api().get("/cases").expectRefusal(403, "second-step-owed");
        assertThat(manager.api().get("/accounts?secondStep=owed").each("/items", "/id"))
                .contains(officer.id())
                .doesNotContain(manager.id());
        assertThat(signedIn.open("/me/token").path()).isEqualTo("/me/second-step");
        WebPage back = Phone.enrol(portal, typed.submit()).confirmed().follow("#next");
        assertThat(back.form().value("name")).isEqualTo("Núria");
        assertThat(account.seenBy(manager).text("/name"))
                .isEqualTo(officer.actor().name());
    }

    @Test
    void anInvitationCanRequireIt() {
        Reply invited = manager.api()
                .post(
                        "/accounts",
                        Map.of("name", "J", "username", "jordi", "role", "auditor", "secondStepRequired", true));

        WebPage first = redeem(portal.visitor(), invited.text("/link"));

        assertThat(first.text("main")).contains("A manager requires a second step");
        assertThat(Phone.enrol(portal, first).confirmed().follow("#next").path())
                .isEqualTo("/");
    }

    @Test
    void anOwnerRemovesTheAppWithACodeButCannotShedARequirement() {
        account.act(manager, "require-second-step");
        Visitor here = officer.signIn();
        Phone phone = Phone.enrol(portal, here);
        WebPage removing = here.open("/me/second-step/remove");

        Phone.enter(removing, "").expect(401);
        assertThat(Phone.enter(removing, phone.nextCode(portal)).path()).isEqualTo("/me/second-step");

        account.act(manager, "waive-second-step");
        assertThat(here.open("/me").path()).isEqualTo("/me");
    }

    @Test
    void aManagerResetsItForALostDeviceAndTheTrailSaysSo() {
        account.act(manager, "require-second-step");
        Visitor lost = officer.signIn();
        Phone phone = Phone.enrol(portal, lost);
        String token = lost.form("/me/token").fill("name", "Found").submit().secret();
        WebPage halfWay = afterPassword(portal.visitor());

        account.attempt(portal.account("SMR", Role.MANAGER), "reset-second-step")
                .expect(404);
        account.act(manager, "reset-second-step", "reason", "Left on a train");

        assertThat(lost.open("/me").path()).isEqualTo("/login");
        assertThat(Phone.enter(halfWay, phone.nextCode(portal)).path()).isEqualTo("/login");
        portal.api(token).get("/me").expect(401);
        assertThat(Phone.enrol(portal, officer.signIn()).key()).isNotEqualTo(phone.key());
        withCode(phone.recoveryCodes().get(0)).expect(401);
        assertThat(manager.signIn().open("/trail").text("main"))
                .contains("was made a requirement", "set up an authenticator app", "The second step was reset");
    }

    @Test
    void aLinkForANewPasswordStillAsksForTheCode() {
        Phone phone = Phone.enrol(portal, officer.signIn());
        Visitor visitor = portal.visitor();

        WebPage asking = redeem(visitor, account.act(manager, "issue-link").text("/link"));

        assertThat(visitor.open("/me").path()).isEqualTo("/login");
        assertThat(Phone.enter(asking, phone.nextCode(portal)).path()).isEqualTo("/me");
    }

    @Test
    void theServerRemovesItOnlyWhenAskedTo() {
        Phone.enrol(portal, manager.signIn());

        String plain = portal.bean(Accounts.class).resetAtServer(manager.username());
        assertThat(redeem(portal.visitor(), plain).path()).isEqualTo("/login/code");

        String rescue = portal.bean(SecondSteps.class).resetAtServer(manager.username());
        assertThat(redeem(portal.visitor(), rescue).path()).isEqualTo("/");
    }

    @Test
    void typedTextSurvivesTheSecondStepEvenIfTheSessionEndsThereToo() {
        Visitor visitor = officer.signIn();
        Phone phone = Phone.enrol(portal, visitor);
        WebPage page = visitor.open("/me/profile");
        String code = phone.recoveryCodes().get(0);

        visitor.forgetCookies();
        page = signInAt(page.form().fill("name", "Núria نورية").submit());
        visitor.forgetCookies();
        page = signInAt(Phone.enter(page, code));
        page = Phone.enter(Phone.enter(page, "12345"), code);

        assertThat(page.form().value("name")).isEqualTo("Núria نورية");
    }

    @Test
    void aCodeIsNeverPartOfKeptText() {
        Visitor visitor = officer.signIn();
        String code = Phone.enrol(portal, visitor).recoveryCodes().get(0);
        WebPage removing = visitor.open("/me/second-step/remove");
        visitor.forgetCookies();

        assertThat(Phone.enter(removing, code).body()).contains("_kept").doesNotContain(code);
    }

    private WebPage signInAt(WebPage login) {
        return login.form("#sign-in")
                .fill("username", officer.username())
                .fill("password", Portal.PASSWORD)
                .submit();
    }
}
