package org.esimdesk.users.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Secret;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Account;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.OneTimeLinks;
import org.esimdesk.users.openid.Identity;
import org.esimdesk.users.openid.Providers;
import org.esimdesk.users.openid.Providers.Errand;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.layout.Requests;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Signing in through an institution's provider, and linking an account to an identity there. */
@Controller
class ProviderPages {

    record NewIdentity(String provider, @Secret String currentPassword) {}

    /** The holder of a one-time link is linking an identity, in place of choosing a password. */
    record Redeeming(OneTimeLinks.LinkKey link, LinkRedemption.Preferences preferences) implements Errand {}

    private record Linking(SignIn.Ticket owner) implements Errand {}

    private record SigningIn() implements Errand {
        @Override
        public boolean asksAfresh() {
            return false;
        }
    }

    private static final String LINK = "/me/provider";

    private final Providers providers;
    private final Accounts accounts;
    private final Identities identities;
    private final LinkRedemption redemption;
    private final SignIn signIn;
    private final SignInFlow flow;
    private final Forms forms;

    ProviderPages(
            Providers providers,
            Accounts accounts,
            Identities identities,
            LinkRedemption redemption,
            SignIn signIn,
            SignInFlow flow,
            Forms forms) {
        this.providers = providers;
        this.accounts = accounts;
        this.identities = identities;
        this.redemption = redemption;
        this.signIn = signIn;
        this.flow = flow;
        this.forms = forms;
    }

    @PostMapping("/login/provider")
    ModelAndView signIn(@RequestParam String provider, HttpServletRequest request, HttpServletResponse response) {
        SignInFlow.hold(request);
        try {
            return providers.send(provider, new SigningIn(), request, response);
        } catch (Refusal refusal) {
            return SignInFlow.startAgain(request, refusal);
        }
    }

    @GetMapping(LINK)
    ModelAndView showLink(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(linkForm(actor), new FormData(), request);
    }

    @PostMapping(LINK)
    ModelAndView link(@RequestAttribute Actor actor, HttpServletRequest request, HttpServletResponse response) {
        return forms.take(linkForm(actor), request, submission -> {
            NewIdentity wanted = Binder.bind(NewIdentity.class, submission.formData(), Forms.inputFormat(request));
            // Otherwise a browser left open would let a passer-by add a lasting way in.
            signIn.confirmPassword(actor, wanted.currentPassword(), request);
            Linking errand = new Linking(SignIn.Ticket.of(accounts.get(actor.account())));
            return providers.send(wanted.provider(), errand, request, response);
        });
    }

    @GetMapping("/login/oauth2/code/{provider}")
    ModelAndView back(@PathVariable String provider, HttpServletRequest request, HttpServletResponse response) {
        Providers.Return back = providers.receive(provider, request, response).orElse(null);
        if (back == null) {
            return SignInFlow.startAgain(request, signedOut());
        }
        if (back.errand() instanceof Linking linking) {
            return linked(linking, back.identity().get(), request);
        }
        try {
            signIn.continueAs(account(back.errand(), back.identity().get(), request), request);
            return Redirects.to(flow.next(request, response, "/"));
        } catch (Refusal refusal) {
            return SignInFlow.startAgain(request, refusal);
        }
    }

    private Account account(Errand errand, Identity identity, HttpServletRequest request) {
        if (errand instanceof Redeeming redeeming) {
            Requests.forgetChosenLanguage(request);
            return redemption.withIdentity(redeeming.link(), redeeming.preferences(), identity);
        }
        return identities
                .accountOf(identity)
                .orElseThrow(() -> Refusal.forbidden("unknown-identity", providers.nameOf(identity.issuer())));
    }

    private ModelAndView linked(Linking linking, Identity identity, HttpServletRequest request) {
        Actor actor = Requests.actor(request);
        if (actor == null || !linking.owner().holdsFor(accounts.get(actor.account()))) {
            return SignInFlow.startAgain(request, signedOut());
        }
        identities.link(actor.account(), identity);
        signIn.carryOn(actor, request);
        return Redirects.to(OwnAccount.PAGE);
    }

    private Form linkForm(Actor actor) {
        if (providers.all().isEmpty()) {
            throw Refusal.notFound();
        }
        accounts.get(actor.account()).checkLinked(false);
        List<Choice> choices = providers.all().stream()
                .map(provider -> new Choice(provider.id(), provider.name()))
                .toList();
        return Form.of("me.provider.link", OwnAccount.PAGE, NewIdentity.class)
                .offering(FormOptions.NONE.choose("provider", choices));
    }

    private static Refusal signedOut() {
        return Refusal.of(Refusal.Kind.UNAUTHENTICATED, "signed-out");
    }
}
