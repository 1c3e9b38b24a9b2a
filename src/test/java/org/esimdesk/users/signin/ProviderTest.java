package org.esimdesk.users.signin;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.microsoft.playwright.Page;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Chromium;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.openid.Providers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** OpenID Connect, against a real provider. */
@BothDatabases
class ProviderTest {

    private static LocalProvider provider;
    private static Portal portal;
    private static SessionWatch sessions;

    private final Member manager = portal.account("DNK", Role.MANAGER);
    private final Member officer = portal.account("DNK", Role.OFFICER);
    private final ApiRecord account = new ApiRecord("accounts", officer.id());
    private final String subject = Ids.next();

    @BeforeAll
    static void startWhileTheProviderIsDown() {
        provider = new LocalProvider();
        provider.down(true);
        portal = Portal.fresh(
                Stream.concat(provider.settings("north", "North ID"), provider.settings("south", "South ID"))
                        .toArray(String[]::new));
        sessions = SessionWatch.on(portal);
    }

    @BeforeEach
    void bringTheProviderUp() {
        provider.down(false);
        provider.issuing(claims -> {});
    }

    @AfterEach
    void anotherNodeCouldHaveReadEverySession() {
        sessions.expectAllSerializable();
    }

    @AfterAll
    static void stop() {
        portal.close();
        provider.close();
    }

    /** Follows the portal's page to the provider, signs in there, and comes back. */
    private static WebPage as(String subject, WebPage leaving) {
        return leaving.expect(200)
                .follow("#to-provider")
                .form("form")
                .fill("username", subject)
                .fill("password", LocalProvider.PASSWORD)
                .submit();
    }

    private static WebPage leaveFor(String id, WebPage login) {
        return login.form("#providers").press("provider", id);
    }

    private static WebPage signIn(String id, String subject) {
        return as(subject, leaveFor(id, portal.visitor().open("/login")));
    }

    private static WebPage leaveToLink(Visitor owner, String password) {
        return owner.form("/me/provider")
                .fill("provider", "north")
                .fill("currentPassword", password)
                .submit();
    }

    private Visitor link() {
        Visitor owner = officer.signIn();
        assertThat(as(subject, leaveToLink(owner, Portal.PASSWORD)).text("#provider"))
                .contains("You can sign in with North ID");
        return owner;
    }

    private static void forgetWhatWasDiscovered() {
        portal.clock().advance(Duration.ofMinutes(61));
    }

    private static List<String> loggedDuring(Runnable work) {
        Logger log = (Logger) LoggerFactory.getLogger(Providers.class);
        ListAppender<ILoggingEvent> lines = new ListAppender<>();
        lines.start();
        log.addAppender(lines);
        try {
            work.run();
        } finally {
            log.detachAppender(lines);
        }
        return lines.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
    }

    private static WebPage leaveWith(String link) {
        return portal.visitor().form(link).fill("timeZone", "Copenhagen").press("_do", "provider:north");
    }

    @Test
    void anInvitationBindsAnIdentityAndNeedsNoPassword() {
        Reply invited =
                manager.api().post("/accounts", Map.of("name", "Karen", "username", "karen", "role", "officer"));
        WebPage second = leaveWith(invited.text("/link"));

        WebPage home = as(subject, leaveWith(invited.text("/link")));

        assertThat(home.text(".who")).startsWith("Karen");
        assertThat(as("somebody else", second).text("#errors")).contains("This link has been used");
        Reply karen = manager.api().get("/accounts/" + invited.id());
        assertThat(List.of(karen.text("/status"), karen.text("/issuer"), karen.text("/timeZone")))
                .containsExactly("active", provider.issuer("north"), "Europe/Copenhagen");
        assertThat(signIn("north", subject).text(".who")).startsWith("Karen");
        assertThat(manager.signIn().open("/trail").text("main"))
                .contains("Karen linked the account", "Karen signed in");
    }

    @Test
    void neitherAMatchingNameNorAnotherIssuersSameSubjectGetsIn() {
        link();

        assertThat(signIn("north", officer.username()).text("#errors")).contains("no account here is linked to you");
        assertThat(signIn("south", subject).text("#errors")).startsWith("South ID knows you, but no account");
        assertThat(signIn("north", subject).text(".who"))
                .startsWith(officer.actor().name());
    }

    @Test
    void linkingTakesThePasswordAStandingSignInAndAFreeIdentity() {
        link();
        Visitor other = manager.signIn();

        assertThat(leaveToLink(other, "a wrong guess").errors()).containsOnlyKeys("currentPassword");
        assertThat(as(subject, leaveToLink(other, Portal.PASSWORD)).expect(409).text("main"))
                .contains("already linked to another account");

        WebPage leaving = leaveToLink(manager.signIn(), Portal.PASSWORD);
        Phone.enrol(portal, other);
        assertThat(as("late", leaving).text("#errors")).contains("Your sign-in has ended");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void linkingNeedsTheProviderToHaveAskedJustNowAndSigningInDoesNot(boolean saysWhen) {
        link();
        provider.issuing(claims -> claims.compute(
                "auth_time", (name, real) -> saysWhen ? Date.from(Instant.now().minusSeconds(120)) : null));
        WebPage leaving = leaveToLink(manager.signIn(), Portal.PASSWORD);
        String invitation = manager.api()
                .post("/accounts", Map.of("name", "Karen", "username", "karen." + saysWhen, "role", "officer"))
                .text("/link");

        assertThat(leaving.select("#to-provider").attr("href")).contains("max_age=0", "prompt=login");
        assertThat(as("the last user", leaving).expect(403).text("main")).contains("did not confirm");
        assertThat(as("the last user", leaveWith(invitation)).text("#errors")).contains("did not confirm");
        assertThat(signIn("north", "the last user").text("#errors")).contains("no account here");
        assertThat(signIn("north", subject).text(".who"))
                .startsWith(officer.actor().name());
    }

    @Test
    void endpointsAndKeysAreFetchedOnceAndANewKeyWhenItIsUsed() {
        forgetWhatWasDiscovered();
        provider.takeRequests();
        link();
        signIn("north", subject);
        signIn("north", subject);

        assertThat(provider.takeRequests())
                .containsOnlyOnce("/north/.well-known/openid-configuration", "/north/oauth2/jwks");

        provider.changeKey();
        assertThat(signIn("north", subject).text(".who"))
                .startsWith(officer.actor().name());
    }

    @Test
    void aTokenThatIsRefusedIsNotQuotedInTheLog() {
        provider.issuing(claims -> claims.put("aud", List.of("somebody-private")));

        assertThat(loggedDuring(() -> signIn("north", subject)))
                .singleElement(InstanceOfAssertFactories.STRING)
                .contains("invalid_id_token")
                .doesNotContain("somebody-private");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            error=access_denied&error_description=private | Sign-in through north was declined: access_denied
            error=two%0Alines                             | Sign-in through north was declined: no readable error code
            code=made-up                                  | Sign-in through north failed: invalid_token_response, HTTP 400 invalid_grant
            """)
    void theProvidersErrorCodeIsLogged(String query, String line) {
        Visitor visitor = portal.visitor();
        String address =
                leaveFor("north", visitor.open("/login")).select("#to-provider").attr("href");

        assertThat(loggedDuring(() -> visitor.open("/login/oauth2/code/north?" + query + "&state=" + stateIn(address))))
                .containsExactly(line);
    }

    private static String stateIn(String address) {
        return address.replaceFirst(".*[?&]state=([^&]+).*", "$1");
    }

    @Test
    void disablingEndsItAtOnce() {
        link();
        WebPage home = signIn("north", subject);

        account.act(manager, "disable");

        assertThat(home.follow(".who").path()).isEqualTo("/login");
        assertThat(signIn("north", subject).text("#errors")).contains("has been disabled");
    }

    @Test
    void theOwnerOrAManagerUnlinksItAndItsSignInsEnd() {
        Visitor owner = link();
        WebPage home = signIn("north", subject);
        assertThat(owner.form("/me/unlink-identity").submit().text("#provider")).contains("not linked");
        assertThat(home.follow(".who").path()).isEqualTo("/login");

        link();
        officer.api().post("/me/unlink-identity").expect(200);
        link();
        account.act(manager, "unlink-identity");

        account.attempt(manager, "unlink-identity").expectRefusal(409, "no-identity");
        assertThat(signIn("north", subject).text("#errors")).contains("no account here");
    }

    @Test
    void aOneTimeLinkEndsEveryEarlierWayIn() {
        WebPage home = as(subject, leaveWith(account.act(manager, "issue-link").text("/link")));

        portal.visitor().signIn(officer.username(), Portal.PASSWORD).expect(401);
        officer.api().get("/me").expect(401);
        String token = home.follow(".who")
                .follow("#tokens a")
                .form()
                .fill("name", "S")
                .submit()
                .secret();
        portal.api(token).post("/me/unlink-identity").expectRefusal(409, "only-way-in");

        portal.visitor()
                .form(account.act(manager, "issue-link").text("/link"))
                .fill("password", Portal.PASSWORD)
                .fill("passwordAgain", Portal.PASSWORD)
                .submit();
        assertThat(signIn("north", subject).text("#errors")).contains("no account here");
    }

    @Test
    void theSecondStepFollowsAndTypedTextSurvivesBoth() {
        Visitor visitor = link();
        Phone phone = Phone.enrol(portal, visitor);
        WebForm typed = visitor.form("/me/profile").fill("name", "Søren سورن");
        visitor.forgetCookies();

        WebPage asking = as(subject, leaveFor("north", typed.submit()));

        assertThat(visitor.open("/cases").path()).isEqualTo("/login");
        assertThat(Phone.enter(asking, phone.nextCode(portal)).form().value("name"))
                .isEqualTo("Søren سورن");
    }

    @Test
    void aProviderThatIsDownSaysSoAndThePasswordStillBringsBackTheText() {
        Visitor visitor = officer.signIn();
        WebForm typed = visitor.form("/me/profile").fill("name", "Søren");
        visitor.forgetCookies();
        provider.down(true);
        forgetWhatWasDiscovered();

        WebPage login = leaveFor("north", typed.submit());

        assertThat(login.text("#errors")).startsWith("North ID cannot be reached");
        assertThat(visitor.signIn(officer.username(), Portal.PASSWORD).form().value("name"))
                .isEqualTo("Søren");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            north?error=access_denied&state= | was cancelled or refused
            north?code=made-up&state=        | could not be accepted
            north?code=made-up&state=other   | Your sign-in has ended
            south?code=made-up&state=        | Your sign-in has ended
            """)
    void aReturnThatIsNotInOrderSignsNobodyIn(String query, String reason) {
        Visitor visitor = portal.visitor();
        String address =
                leaveFor("north", visitor.open("/login")).select("#to-provider").attr("href");
        String state = stateIn(address);

        assertThat(address).contains("nonce=", "code_challenge_method=S256");
        assertThat(visitor.open("/login/oauth2/code/" + query + state).text("#errors"))
                .contains(reason);
        assertThat(visitor.open("/me").path()).isEqualTo("/login");
    }

    /** Only a real browser enforces {@code form-action}. */
    @Test
    void aBrowserGetsThereAndBackUnderThePolicy() {
        link();
        account.act(manager, "require-second-step");
        try (Chromium.Window window = Chromium.open(portal, Chromium.PHONE)) {
            Page page = window.page();
            page.navigate("/login?lang=ar");
            window.checkUsable();
            page.click("#providers [value=north]");
            page.waitForURL(address -> !address.startsWith(portal.url()));
            page.fill("#username", subject);
            page.fill("#password", LocalProvider.PASSWORD);
            page.click("button");

            page.fill(
                    "#code",
                    Phone.codeOf(page.textContent("#key"), portal.clock().instant()));
            window.checkUsable();
            page.click("#submit-form");
            String recoveryCode = page.textContent("#recovery-codes li bdi");

            page.click("header form[action='/logout'] button");
            page.click("#providers [value=north]");
            page.fill("#code", recoveryCode);
            page.click("#submit-form");
            assertThat(page.textContent(".who")).contains(officer.actor().name());
        }
    }
}
