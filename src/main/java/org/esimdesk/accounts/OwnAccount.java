package org.esimdesk.accounts;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Map;
import org.esimdesk.fields.Between;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.fields.Fact;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Secret;
import org.esimdesk.forms.Form;
import org.esimdesk.forms.Forms;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Submission;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Redirects;
import org.esimdesk.portal.Requests;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Ids;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** What everybody, an auditor too, may do to their own account. Passwords and tokens need a browser's sign-in. */
@Controller
class OwnAccount {

    record PasswordChange(
            @Secret String currentPassword, @Inline NewPassword password) {}

    record NewToken(
            String name, @Between(min = 1, max = 730) int days, boolean readOnly) {}

    private static final String PAGE = "/me";
    private static final Form PROFILE = Form.of("me.profile", PAGE, Profile.class);
    private static final Form PASSWORD = Form.of("me.password", PAGE, PasswordChange.class);
    private static final Form TOKEN = Form.of("me.token", PAGE, NewToken.class);

    private final Accounts accounts;
    private final AccountDesk desk;
    private final Passwords passwords;
    private final Tokens tokens;
    private final SignIn signIn;
    private final Forms forms;
    private final Intake intake;

    OwnAccount(
            Accounts accounts,
            AccountDesk desk,
            Passwords passwords,
            Tokens tokens,
            SignIn signIn,
            Forms forms,
            Intake intake) {
        this.accounts = accounts;
        this.desk = desk;
        this.passwords = passwords;
        this.tokens = tokens;
        this.signIn = signIn;
        this.forms = forms;
        this.intake = intake;
    }

    @GetMapping(PAGE)
    ModelAndView page(@RequestAttribute Actor actor) {
        return new ModelAndView(
                "accounts/me", Map.of("facts", Fact.of(me(actor)), "tokens", tokens.of(actor.account())));
    }

    @GetMapping("/api/v1/me")
    @ResponseBody
    AccountDesk.AccountView me(@RequestAttribute Actor actor) {
        return desk.particulars(accounts.get(actor.account()));
    }

    @PostMapping("/api/v1/me")
    @ResponseBody
    AccountDesk.AccountView amend(@RequestAttribute Actor actor, HttpServletRequest request) {
        if (actor.readOnly()) {
            throw Refusal.forbidden("read-only");
        }
        try (Submission submission = intake.open()) {
            intake.read(request, submission);
            Entries patched = profile(actor).patchedBy(submission.entries());
            accounts.changeProfile(actor.account(), Binder.bind(Profile.class, patched, Dialect.PROGRAM));
        }
        return me(actor);
    }

    @GetMapping("/me/profile")
    ModelAndView showProfile(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(PROFILE, profile(actor), request);
    }

    @PostMapping("/me/profile")
    ModelAndView changeProfile(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(PROFILE, request, submission -> {
            accounts.changeProfile(
                    actor.account(), Binder.bind(Profile.class, submission.entries(), Forms.dialect(request)));
            Requests.forgetChosenLanguage(request);
            return Redirects.to(PAGE);
        });
    }

    @GetMapping("/me/password")
    ModelAndView showPassword(HttpServletRequest request) {
        return forms.show(PASSWORD, new Entries(), request);
    }

    @PostMapping("/me/password")
    ModelAndView changePassword(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(PASSWORD, request, submission -> {
            PasswordChange change = Binder.bind(PasswordChange.class, submission.entries(), Forms.dialect(request));
            checkPresentPassword(actor, change.currentPassword(), request);
            accounts.setPassword(
                    actor.account(), passwords.hash(change.password().password()));
            SignIn.continueAs(accounts.get(actor.account()), request);
            Redirects.notice(request, Phrase.of("form.done", Phrase.of(PASSWORD.key())));
            return Redirects.to(PAGE);
        });
    }

    @GetMapping("/me/token")
    ModelAndView showToken(HttpServletRequest request) {
        return forms.show(TOKEN, new Entries().set("days", "90"), request);
    }

    @PostMapping("/me/token")
    ModelAndView addToken(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(
                TOKEN,
                request,
                submission -> forms.once(actor, request, submission, () -> {
                    NewToken token = Binder.bind(NewToken.class, submission.entries(), Forms.dialect(request));
                    String secret = "esim_" + Ids.secret();
                    tokens.add(actor.account(), token.name(), secret, token.readOnly(), Duration.ofDays(token.days()));
                    Redirects.secret(request, secret);
                    return PAGE;
                }));
    }

    @PostMapping("/me/tokens/{id}/revoke")
    ModelAndView revoke(@RequestAttribute Actor actor, @PathVariable String id) {
        tokens.revoke(actor.account(), id);
        return Redirects.to(PAGE);
    }

    /** Throttled like a sign-in, since it too would tell a guesser when the guess is right. */
    private void checkPresentPassword(Actor actor, String password, HttpServletRequest request) {
        try {
            signIn.verify(me(actor).username(), password, request.getRemoteAddr());
        } catch (Refusal refusal) {
            throw refusal.kind() == Refusal.Kind.TOO_MANY
                    ? refusal
                    : Refusal.invalid("currentPassword", "not-your-password");
        }
    }

    private Entries profile(Actor actor) {
        return Entries.of(accounts.get(actor.account()).profile(), Dialect.PROGRAM);
    }
}
