package org.esimdesk.users.signin;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Secret;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.users.accounts.AccountCommand.UnlinkIdentity;
import org.esimdesk.users.accounts.AccountResource;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.Passwords;
import org.esimdesk.users.accounts.Profile;
import org.esimdesk.users.accounts.RecoveryCodes;
import org.esimdesk.users.accounts.Tokens;
import org.esimdesk.users.openid.Providers;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.resources.ApiInput;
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

    static final String PAGE = "/me";

    private static final Form PROFILE = Form.of("me.profile", PAGE, Profile.class);
    private static final Form PASSWORD = Form.of("me.password", PAGE, PasswordChange.class);
    private static final Form UNLINK = Form.of("me.provider.unlink", PAGE, UnlinkIdentity.class);
    private static final Form TOKEN = Form.of("me.token", PAGE, NewToken.class);

    private final Accounts accounts;
    private final AccountResource resource;
    private final Passwords passwords;
    private final Tokens tokens;
    private final RecoveryCodes recoveryCodes;
    private final Identities identities;
    private final Providers providers;
    private final SignIn signIn;
    private final Forms forms;
    private final ApiPosts posts;

    OwnAccount(
            Accounts accounts,
            AccountResource resource,
            Passwords passwords,
            Tokens tokens,
            RecoveryCodes recoveryCodes,
            Identities identities,
            Providers providers,
            SignIn signIn,
            Forms forms,
            ApiPosts posts) {
        this.accounts = accounts;
        this.resource = resource;
        this.passwords = passwords;
        this.tokens = tokens;
        this.recoveryCodes = recoveryCodes;
        this.identities = identities;
        this.providers = providers;
        this.signIn = signIn;
        this.forms = forms;
        this.posts = posts;
    }

    @GetMapping(PAGE)
    ModelAndView page(@RequestAttribute Actor actor) {
        AccountResource.AccountView me = me(actor);
        return new ModelAndView("users/signin/me")
                .addObject("facts", Fact.of(me))
                .addObject("hasPassword", passwords.exists(actor.account()))
                .addObject("secondStepOn", me.secondStep().isOn())
                .addObject("codesLeft", recoveryCodes.left(actor.account()))
                .addObject("hasProviders", !providers.all().isEmpty())
                .addObject("linkedTo", me.issuer() == null ? null : providers.nameOf(me.issuer()))
                .addObject("tokens", tokens.of(actor.account()));
    }

    @GetMapping("/api/v1/me")
    @ResponseBody
    AccountResource.AccountView me(@RequestAttribute Actor actor) {
        return resource.particulars(accounts.get(actor.account()));
    }

    @PostMapping("/api/v1/me")
    @ApiInput(value = Profile.class, partial = true)
    @ResponseBody
    JsonAnswer<AccountResource.AccountView> amend(@RequestAttribute Actor actor, HttpServletRequest request) {
        actor.checkNotReadOnly();
        return posts.change(actor, request, input -> {
            FormData patched = profile(actor).patchedBy(input);
            accounts.changeProfile(actor.account(), Binder.bind(Profile.class, patched, InputFormat.PROGRAM));
            return me(actor);
        });
    }

    @GetMapping("/me/profile")
    ModelAndView showProfile(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(PROFILE, profile(actor), request);
    }

    @PostMapping("/me/profile")
    ModelAndView changeProfile(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(PROFILE, request, submission -> {
            accounts.changeProfile(
                    actor.account(), Binder.bind(Profile.class, submission.formData(), Forms.inputFormat(request)));
            Requests.forgetChosenLanguage(request);
            return Redirects.to(PAGE);
        });
    }

    @GetMapping("/me/password")
    ModelAndView showPassword(HttpServletRequest request) {
        return forms.show(PASSWORD, new FormData(), request);
    }

    @PostMapping("/me/password")
    ModelAndView changePassword(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(PASSWORD, request, submission -> {
            PasswordChange change =
                    Binder.bind(PasswordChange.class, submission.formData(), Forms.inputFormat(request));
            signIn.confirmPassword(actor, change.currentPassword(), request);
            accounts.setPassword(
                    actor.account(), passwords.hash(change.password().password()));
            signIn.carryOn(actor, request);
            Redirects.notice(request, Phrase.of("form.done", Phrase.of(PASSWORD.key())));
            return Redirects.to(PAGE);
        });
    }

    @GetMapping("/me/unlink-identity")
    ModelAndView showUnlink(@RequestAttribute Actor actor, HttpServletRequest request) {
        accounts.get(actor.account()).checkLinked(true);
        return forms.show(UNLINK, new FormData(), request);
    }

    @PostMapping("/me/unlink-identity")
    ModelAndView unlink(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(UNLINK, request, submission -> {
            identities.unlinkOwn(actor.account());
            signIn.carryOn(actor, request);
            return Redirects.to(PAGE);
        });
    }

    @PostMapping("/api/v1/me/unlink-identity")
    @ApiInput(UnlinkIdentity.class)
    @ResponseBody
    JsonAnswer<AccountResource.AccountView> unlinkIdentity(@RequestAttribute Actor actor, HttpServletRequest request) {
        actor.checkNotReadOnly();
        return posts.changeWithoutInput(actor, request, () -> {
            identities.unlinkOwn(actor.account());
            return me(actor);
        });
    }

    @GetMapping("/me/token")
    ModelAndView showToken(HttpServletRequest request) {
        return forms.show(TOKEN, new FormData().set("days", "90"), request);
    }

    @PostMapping("/me/token")
    ModelAndView addToken(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(
                TOKEN,
                request,
                submission -> forms.once(actor, request, submission, () -> {
                    NewToken token = Binder.bind(NewToken.class, submission.formData(), Forms.inputFormat(request));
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

    private FormData profile(Actor actor) {
        return FormData.of(accounts.get(actor.account()).profile(), InputFormat.PROGRAM);
    }
}
