package org.esimdesk.users.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.ZoneOffset;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.users.accounts.Account;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.OneTimeLinks;
import org.esimdesk.users.accounts.Passwords;
import org.esimdesk.users.accounts.Profile;
import org.esimdesk.users.openid.Providers;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.layout.Requests;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/**
 * The pages behind one-time links. Their path variable must not be named {@code secret}, since the layout displays any
 * value of that name.
 */
@Controller
class LinkPages {

    record FirstAccount(
            String name, String username, @Inline NewPassword password) {}

    record Welcome(@Inline NewPassword password, @Inline LinkRedemption.Preferences preferences) {}

    private static final String PROVIDER_BUTTON = "provider:";
    private static final Form SET_UP = Form.of("accounts.set-up", null, FirstAccount.class);

    private final Accounts accounts;
    private final OneTimeLinks links;
    private final LinkRedemption redemption;
    private final Providers providers;
    private final Passwords passwords;
    private final Forms forms;
    private final StoreWriter writer;
    private final SignIn signIn;

    LinkPages(
            Accounts accounts,
            OneTimeLinks links,
            LinkRedemption redemption,
            Providers providers,
            Passwords passwords,
            Forms forms,
            StoreWriter writer,
            SignIn signIn) {
        this.signIn = signIn;
        this.accounts = accounts;
        this.links = links;
        this.redemption = redemption;
        this.providers = providers;
        this.passwords = passwords;
        this.forms = forms;
        this.writer = writer;
    }

    @GetMapping("/set-up/{link}")
    ModelAndView showSetUp(@PathVariable("link") String secret, HttpServletRequest request) {
        checkSetUp(secret);
        return forms.show(SET_UP, new FormData(), request);
    }

    @PostMapping("/set-up/{link}")
    ModelAndView setUp(@PathVariable("link") String secret, HttpServletRequest request) {
        checkSetUp(secret);
        return forms.take(SET_UP, request, submission -> {
            FirstAccount first = Binder.bind(FirstAccount.class, submission.formData(), Forms.inputFormat(request));
            Passwords.PasswordHash hash = passwords.hash(first.password().password());
            Profile profile =
                    new Profile(first.name(), Requests.messages(request).language(), ZoneOffset.UTC);
            return signIn(request, writer.write(() -> {
                checkSetUp(secret);
                links.cancel(OneTimeLinks.FIRST_ACCOUNT);
                String id = accounts.invite(
                        first.username(),
                        Party.HOST,
                        Role.SYSTEM_ADMINISTRATOR,
                        profile,
                        Accounts.atServer(writer.now()));
                accounts.setPassword(id, hash);
                return accounts.get(id);
            }));
        });
    }

    @GetMapping("/welcome/{link}")
    ModelAndView showWelcome(@PathVariable("link") String secret, HttpServletRequest request) {
        Account account = redemption.invitee(OneTimeLinks.LinkKey.of(secret));
        return withProviders(
                forms.show(welcome(account), FormData.of(account.profile(), Forms.inputFormat(request)), request));
    }

    @PostMapping("/welcome/{link}")
    ModelAndView accept(@PathVariable("link") String secret, HttpServletRequest request, HttpServletResponse response) {
        OneTimeLinks.LinkKey link = OneTimeLinks.LinkKey.of(secret);
        String button = Forms.button(request);
        return withProviders(forms.take(welcome(redemption.invitee(link)), request, submission -> {
            if (button.startsWith(PROVIDER_BUTTON)) {
                LinkRedemption.Preferences preferences = Binder.bind(
                        LinkRedemption.Preferences.class, submission.formData(), Forms.inputFormat(request));
                return providers.send(
                        button.substring(PROVIDER_BUTTON.length()),
                        new ProviderPages.Redeeming(link, preferences),
                        request,
                        response);
            }
            Welcome welcome = Binder.bind(Welcome.class, submission.formData(), Forms.inputFormat(request));
            Passwords.PasswordHash hash = passwords.hash(welcome.password().password());
            Requests.forgetChosenLanguage(request);
            return signIn(request, redemption.withPassword(link, welcome.preferences(), hash));
        }));
    }

    private ModelAndView signIn(HttpServletRequest request, Account account) {
        signIn.continueAs(account, request);
        return Redirects.to(account.secondStep().isOn() ? SignInFlow.CODE : "/");
    }

    private ModelAndView withProviders(ModelAndView page) {
        return page.addObject(
                "buttons",
                providers.all().stream()
                        .map(provider -> new Choice(
                                PROVIDER_BUTTON + provider.id(),
                                Phrase.of("accounts.welcome.provider", provider.name())))
                        .toList());
    }

    private static Form welcome(Account account) {
        return Form.of("accounts.welcome", null, Welcome.class)
                .about(Phrase.of(
                        "accounts.welcome.subject", account.origin().username(), account.party(), account.role()));
    }

    private void checkSetUp(String secret) {
        if (!links.redeemableBy(OneTimeLinks.LinkKey.of(secret)).equals(OneTimeLinks.FIRST_ACCOUNT)) {
            throw OneTimeLinks.spent();
        }
    }
}
