package org.esimdesk.users.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

@BothDatabases
class SignInTest {
    private final Portal portal = Portal.shared();
    private final Member manager = portal.account("IRL", Role.MANAGER);

    @Test
    void signingInLeadsToThePageThatWasWanted() {
        Visitor visitor = portal.visitor();
        assertThat(visitor.open("/me").path()).isEqualTo("/login");
        WebPage wanted = visitor.signIn(manager.username(), Portal.PASSWORD);
        assertThat(wanted.path()).isEqualTo("/me");
        wanted.form("header form[action=/logout]").submit();
        assertThat(visitor.open("/me").path()).isEqualTo("/login");
    }

    @Test
    void anUnknownAccountAndAWrongPasswordLookTheSame() {
        assertThat(portal.visitor()
                        .signIn("nobody", "a wrong guess")
                        .expect(401)
                        .text("main"))
                .isEqualTo(portal.visitor()
                        .signIn(manager.username(), "a wrong guess")
                        .expect(401)
                        .text("main"));
    }

    @Test
    void theApiTakesNoCookie() {
        assertThat(manager.signIn().open("/api/v1/me").expect(401).header("WWW-Authenticate"))
                .isEqualTo("Bearer realm=\"ESIM Desk\"");
    }

    @Test
    void aWrongTokenIsCalledInvalid() {
        Visitor program = portal.visitor().sending(Map.of("Authorization", "Bearer wrong"));

        assertThat(program.open("/api/v1/me").expect(401).header("WWW-Authenticate"))
                .endsWith(", error=\"invalid_token\"");
    }

    @Test
    void signingInNeverLeadsToWhatTheBrowserFetchedByItself() {
        Visitor visitor = portal.visitor();
        List.of("/me", "/favicon.ico", "/apple-touch-icon.png", "/.well-known/appspecific/com.chrome.devtools.json")
                .forEach(visitor::open);
        visitor.sending(Map.of("Sec-Fetch-Mode", "cors")).open("/cases");

        assertThat(visitor.signIn(manager.username(), Portal.PASSWORD).path()).isEqualTo("/me");
    }

    @Test
    void aFormWithoutItsCsrfTokenDoesNothing() {
        WebForm form = manager.signIn().form("/me/profile").fill("name", "Forged");
        assertThat(form.fill("_csrf", "another").submit().text("#content")).contains("Nothing has been sent yet");
        form.fill("_csrf").submit().expect(403);
        assertThat(manager.api().get("/me").text("/name"))
                .isEqualTo(manager.actor().name());
    }

    @Test
    void everyPageHasAStrictContentSecurityPolicy() {
        Visitor visitor = manager.signIn();
        for (String path : List.of("/login", "/", "/accounts/new", "/no-such-page")) {
            assertThat(visitor.open(path).header("Content-Security-Policy"))
                    .startsWith("default-src 'none'")
                    .doesNotContain("unsafe");
        }
    }

    @Test
    void typedTextSurvivesANewSignInAndAWrongPasswordOnTheWay() {
        String text = "\nFirst line & more\nسطر ثانٍ <b>";
        String path = "/accounts/" + portal.account("IRL", Role.OFFICER).id();
        Visitor visitor = manager.signIn();
        WebForm form = visitor.form(path + "/disable").fill("reason", text);
        visitor.forgetCookies();

        WebPage wrong = form.submit()
                .form("#sign-in")
                .fill("username", manager.username())
                .fill("password", "oops")
                .submit();
        WebForm back = wrong.form("#sign-in")
                .fill("password", Portal.PASSWORD)
                .submit()
                .form();
        assertThat(back.value("reason")).isEqualTo(text);
        assertThat(manager.api().get(path).text("/status")).isEqualTo("active");
        assertThat(back.submit().expect(200).text("#history blockquote")).contains("سطر ثانٍ <b>");
    }
}
