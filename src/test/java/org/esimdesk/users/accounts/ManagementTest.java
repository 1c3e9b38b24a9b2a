package org.esimdesk.users.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

@BothDatabases
class ManagementTest {
    private static final String NEW_PASSWORD = "another long password";

    private final Portal portal = Portal.shared();
    private final Member manager = portal.account("ISL", Role.MANAGER);
    private final Member officer = portal.account("ISL", Role.OFFICER);
    private final String path = "/accounts/" + officer.id();

    private static Map<String, String> invitation(String username) {
        return Map.of("name", "Sigrún", "username", username, "role", "officer");
    }

    @Test
    void anInvitationGivesItsLinkOnceAndHasItsEffectOnce() {
        Api api = manager.api().with("Idempotency-Key", "first");
        Reply invited = api.post("/accounts", invitation("sigrun")).expect(201);
        portal.visitor().open(invited.text("/link")).expect(200);

        Reply repeated = api.post("/accounts", invitation("sigrun")).expect(201);
        assertThat(repeated.id()).isEqualTo(invited.id());
        assertThat(repeated.json().has("link")).isFalse();
        api.post("/accounts", invitation("other")).expectRefusal(409, "key-reused");
        manager.api().post("/accounts", invitation("SIGRUN")).expectBadField("username", "username-taken");
        manager.api().post("/accounts", invitation("a b")).expectBadField("username", "bad-username");
    }

    @Test
    void onlyAPartysOwnManagersLookAfterItsAccounts() {
        Api stranger = portal.account("FIN", Role.MANAGER).api();
        stranger.get(path).expect(404);
        stranger.post(path + "/disable").expect(404);
        assertThat(stranger.get("/accounts").each("/items", "/party")).containsOnly("FIN");
        stranger.post("/accounts", Map.of("party", "ISL", "name", "N", "username", "intruder", "role", "manager"))
                .expectRefusal(403, "other-party");
        officer.api().post("/accounts", invitation("friend")).expectRefusal(403, "only-managers");
        officer.api().post("/accounts/" + manager.id() + "/disable").expectRefusal(403, "only-managers");
        manager.api().post("/accounts/" + manager.id() + "/disable").expectRefusal(403, "own-account");
        portal.account("ISL", Role.AUDITOR).api().post(path + "/disable").expectRefusal(403, "read-only");
    }

    @Test
    void disablingEndsSignInsTokensAndLinksAtOnce() {
        Visitor signedIn = officer.signIn();
        String link = manager.api().post(path + "/issue-link").text("/link");
        manager.api().post(path + "/disable").expect(200);

        assertThat(signedIn.open("/me").path()).isEqualTo("/login");
        officer.api().get("/me").expect(401);
        portal.visitor().open(link).expect(404);
        portal.visitor().signIn(officer.username(), Portal.PASSWORD).expect(401);

        manager.api().post(path + "/enable").expect(200);
        officer.api().get("/me").expect(401);
        assertThat(officer.signIn().open("/me").path()).isEqualTo("/me");
    }

    @Test
    void aResetEndsTheOldPasswordAndAllThatCameOfIt() {
        Visitor signedIn = officer.signIn();
        String link = manager.signIn().form(path + "/issue-link").submit().secret();
        portal.visitor()
                .form(link)
                .fill("password", NEW_PASSWORD)
                .fill("passwordAgain", NEW_PASSWORD)
                .submit()
                .expect(200);

        assertThat(signedIn.open("/me").path()).isEqualTo("/login");
        officer.api().get("/me").expect(401);
        portal.visitor().signIn(officer.username(), Portal.PASSWORD).expect(401);
        portal.visitor().signIn(officer.username(), NEW_PASSWORD).expect(200);
    }

    @Test
    void aNewLinkEndsTheOneBefore() {
        String mislaid = manager.api().post(path + "/issue-link").text("/link");
        String latest = manager.api().post(path + "/issue-link").text("/link");

        portal.visitor().open(mislaid).expect(404);
        portal.visitor().open(latest).expect(200);
    }

    @Test
    void aNewRoleAppliesToTheNextRequest() {
        Visitor signedIn = officer.signIn();
        signedIn.open("/accounts/new").expect(403);
        manager.api()
                .with("If-Match", "\"1\"")
                .post(path + "/change-role", Map.of("role", "manager"))
                .expectRefusal(412, "stale");
        manager.api().post(path + "/change-role", Map.of("role", "manager")).expect(200);
        signedIn.open("/accounts/new").expect(200);
        assertThat(signedIn.open(path).text("#history li:first-child")).contains("Before: Officer After: Manager");
    }

    @Test
    void changingOnesPasswordNeedsThePresentOneAndSignsOutOtherBrowsers() {
        Visitor here = officer.signIn();
        Visitor elsewhere = officer.signIn();
        WebForm form = here.form("/me/password").fill("password", NEW_PASSWORD).fill("passwordAgain", NEW_PASSWORD);
        assertThat(form.fill("currentPassword", "a wrong guess").submit().errors())
                .containsOnlyKeys("currentPassword");
        assertThat(form.fill("currentPassword", Portal.PASSWORD).submit().path())
                .isEqualTo("/me");
        assertThat(elsewhere.open("/me").path()).isEqualTo("/login");
    }

    @Test
    void aReadOnlyTokenChangesNothingAndCanBeRevoked() {
        WebPage made = manager.signIn()
                .form("/me/token")
                .fill("name", "Reports")
                .fill("readOnly", "true")
                .submit();
        Api reader = portal.api(made.secret());
        reader.get(path).expect(200);
        reader.post(path + "/disable").expectRefusal(403, "read-only");
        reader.post("/me", Map.of("name", "Other")).expectRefusal(403, "read-only");
        made.form("#tokens li:contains(Reports) form").submit();
        reader.get(path).expect(401);
    }

    @Test
    void aListIsSearchedFilteredAndPaged() {
        Member owner = portal.account("MLT", Role.MANAGER);
        List<String> names = List.of("malta.a", "malta.b", "malta.c");
        names.forEach(name -> owner.api().post("/accounts", invitation(name)).expect(201));
        Visitor browser = owner.signIn();

        WebPage first = browser.open("/accounts?q=SIGRUN&status=invited&limit=2");
        assertThat(first.text("tbody td:eq(1)")).isEqualTo("malta.a malta.b");
        assertThat(first.follow("a[rel=next]").text("tbody td:eq(1)")).isEqualTo("malta.c");
        assertThat(first.form("#filters").fill("q", "%").submit().text("main")).contains("Nothing matches");
        assertThat(browser.open("/accounts?cursor=x").expect(400).text("main")).contains("Start again");
    }
}
