package org.esimdesk.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.ZoneOffset;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Entries;
import org.esimdesk.fields.Inline;
import org.esimdesk.forms.Form;
import org.esimdesk.forms.Forms;
import org.esimdesk.openid.Providers;
import org.esimdesk.parties.Party;
import org.esimdesk.parties.Role;
import org.esimdesk.portal.Redirects;
import org.esimdesk.portal.Requests;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.Writer;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The pages behind one-time links. A path variable named {@code secret} would be shown by the layout, to be copied. */
@Controller
class LinkPages {

    record FirstAccount(
            String name, String username, @Inline NewPassword password) {}

    record Welcome(@Inline NewPassword password, @Inline Redemption.Preferences preferences) {}

    private static final String PROVIDER_BUTTON = "provider:";
    private static final Form SET_UP = Form.of("accounts.set-up", null, FirstAccount.class);

    private final Accounts accounts;
    private final Links links;
    private final Redemption redemption;
    private final Providers providers;
    private final Passwords passwords;
    private final Forms forms;
    private final Writer writer;
    private final SignIn signIn;

    LinkPages(
            Accounts accounts,
            Links links,
            Redemption redemption,
            Providers providers,
            Passwords passwords,
            Forms forms,
            Writer writer,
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
        return forms.show(SET_UP, new Entries(), request);
    }

    @PostMapping("/set-up/{link}")
    ModelAndView setUp(@PathVariable("link") String secret, HttpServletRequest request) {
        checkSetUp(secret);
        return forms.take(SET_UP, request, submission -> {
            FirstAccount first = Binder.bind(FirstAccount.class, submission.entries(), Forms.dialect(request));
            Passwords.Hash hash = passwords.hash(first.password().password());
            Profile profile = new Profile(first.name(), Requests.words(request).language(), ZoneOffset.UTC);
            return signIn(request, writer.write(() -> {
                checkSetUp(secret);
                links.cancel(Links.FIRST_ACCOUNT);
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
        Account account = redemption.invitee(Links.Key.of(secret));
        return withProviders(
                forms.show(welcome(account), Entries.of(account.profile(), Forms.dialect(request)), request));
    }

    @PostMapping("/welcome/{link}")
    ModelAndView accept(@PathVariable("link") String secret, HttpServletRequest request, HttpServletResponse response) {
        Links.Key link = Links.Key.of(secret);
        String button = Forms.button(request);
        return withProviders(forms.take(welcome(redemption.invitee(link)), request, submission -> {
            if (button.startsWith(PROVIDER_BUTTON)) {
                Redemption.Preferences preferences =
                        Binder.bind(Redemption.Preferences.class, submission.entries(), Forms.dialect(request));
                return providers.send(
                        button.substring(PROVIDER_BUTTON.length()),
                        new ProviderPages.Redeeming(link, preferences),
                        request,
                        response);
            }
            Welcome welcome = Binder.bind(Welcome.class, submission.entries(), Forms.dialect(request));
            Passwords.Hash hash = passwords.hash(welcome.password().password());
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
        if (!links.redeemableBy(Links.Key.of(secret)).equals(Links.FIRST_ACCOUNT)) {
            throw Links.spent();
        }
    }
}
