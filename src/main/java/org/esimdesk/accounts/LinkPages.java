package org.esimdesk.accounts;

import jakarta.servlet.http.HttpServletRequest;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Entries;
import org.esimdesk.fields.Inline;
import org.esimdesk.forms.Form;
import org.esimdesk.forms.Forms;
import org.esimdesk.parties.Language;
import org.esimdesk.parties.Party;
import org.esimdesk.parties.Role;
import org.esimdesk.portal.Redirects;
import org.esimdesk.portal.Requests;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.Writer;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The pages behind one-time links. */
@Controller
class LinkPages {

    record FirstAccount(
            String name, String username, @Inline NewPassword password) {}

    record Welcome(@Inline NewPassword password, Language language, ZoneId timeZone) {}

    private static final Form SET_UP = Form.of("accounts.set-up", null, FirstAccount.class);

    private final Accounts accounts;
    private final Links links;
    private final Tokens tokens;
    private final Passwords passwords;
    private final Forms forms;
    private final Writer writer;
    private final SignIn signIn;

    LinkPages(
            Accounts accounts,
            Links links,
            Tokens tokens,
            Passwords passwords,
            Forms forms,
            Writer writer,
            SignIn signIn) {
        this.signIn = signIn;
        this.accounts = accounts;
        this.links = links;
        this.tokens = tokens;
        this.passwords = passwords;
        this.forms = forms;
        this.writer = writer;
    }

    @GetMapping("/set-up/{secret}")
    ModelAndView showSetUp(@PathVariable String secret, HttpServletRequest request) {
        checkSetUp(secret);
        return forms.show(SET_UP, new Entries(), request);
    }

    @PostMapping("/set-up/{secret}")
    ModelAndView setUp(@PathVariable String secret, HttpServletRequest request) {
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
                return id;
            }));
        });
    }

    @GetMapping("/welcome/{secret}")
    ModelAndView showWelcome(@PathVariable String secret, HttpServletRequest request) {
        Account account = invitee(secret);
        return forms.show(welcome(account), Entries.of(account.profile(), Forms.dialect(request)), request);
    }

    @PostMapping("/welcome/{secret}")
    ModelAndView accept(@PathVariable String secret, HttpServletRequest request) {
        return forms.take(welcome(invitee(secret)), request, submission -> {
            Welcome welcome = Binder.bind(Welcome.class, submission.entries(), Forms.dialect(request));
            Passwords.Hash hash = passwords.hash(welcome.password().password());
            Requests.forgetChosenLanguage(request);
            return signIn(request, writer.write(() -> {
                Account account = invitee(secret);
                accounts.setPassword(account.id(), hash);
                accounts.changeProfile(
                        account.id(), new Profile(account.profile().name(), welcome.language(), welcome.timeZone()));
                // Whoever found the lost password may have made tokens with it.
                tokens.revokeAll(account.id());
                return account.id();
            }));
        });
    }

    private ModelAndView signIn(HttpServletRequest request, String account) {
        signIn.continueAs(accounts.get(account), request);
        return Redirects.to("/");
    }

    private static Form welcome(Account account) {
        return Form.of("accounts.welcome", null, Welcome.class)
                .about(Phrase.of(
                        "accounts.welcome.subject", account.origin().username(), account.party(), account.role()));
    }

    private void checkSetUp(String secret) {
        if (!links.redeemableBy(secret).equals(Links.FIRST_ACCOUNT)) {
            throw Links.spent();
        }
    }

    private Account invitee(String secret) {
        String id = links.redeemableBy(secret);
        if (id.equals(Links.FIRST_ACCOUNT)) {
            throw Links.spent();
        }
        return accounts.get(id);
    }
}
