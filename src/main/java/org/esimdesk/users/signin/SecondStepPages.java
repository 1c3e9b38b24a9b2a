package org.esimdesk.users.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.users.accounts.Account;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.accounts.Authenticators;
import org.esimdesk.users.accounts.SecondSteps;
import org.esimdesk.users.totp.QrCode;
import org.esimdesk.users.totp.Totp;
import org.esimdesk.web.layout.Redirects;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/**
 * Lets users set up and remove their authenticator app. Recovery codes are shown without a redirect, so no session
 * holds them.
 */
@Controller
class SecondStepPages {

    private static final String SET_UP = SignInFlow.SET_UP_SECOND_STEP;
    private static final String RENEW = SET_UP + "/recovery-codes";
    private static final String REMOVE = SET_UP + "/remove";
    private static final String OFFER = "secondStepOffer";

    /** The authenticator key being set up. It is kept until a code confirms it, so a mistyped code needs no new scan. */
    private record Offer(SignIn.Ticket ticket, String sealedKey) implements Serializable {}

    private final Accounts accounts;
    private final SecondSteps secondSteps;
    private final Authenticators authenticators;
    private final SignIn signIn;
    private final SignInFlow flow;

    SecondStepPages(
            Accounts accounts, SecondSteps secondSteps, Authenticators authenticators, SignIn signIn, SignInFlow flow) {
        this.accounts = accounts;
        this.secondSteps = secondSteps;
        this.authenticators = authenticators;
        this.signIn = signIn;
        this.flow = flow;
    }

    @GetMapping(SET_UP)
    ModelAndView showSetUp(@RequestAttribute Actor actor, HttpServletRequest request) {
        Account account = accounts.get(actor.account());
        return account.secondStep().isOn() ? Redirects.to(OwnAccount.PAGE) : setUpPage(account, request);
    }

    @PostMapping(SET_UP)
    ModelAndView setUp(@RequestAttribute Actor actor, HttpServletRequest request, HttpServletResponse response) {
        Account account = owner(actor, false);
        return CodePage.take(request, () -> setUpPage(account, request), code -> {
            List<String> codes = secondSteps.enrol(account.id(), offeredKey(account, request), code);
            request.getSession().removeAttribute(OFFER);
            signIn.carryOn(actor, request);
            return recoveryCodes(codes, flow.next(request, response, OwnAccount.PAGE));
        });
    }

    @GetMapping(RENEW)
    ModelAndView showRenew(@RequestAttribute Actor actor, HttpServletRequest request) {
        owner(actor, true);
        return CodePage.asking("me.recovery-codes.renew", OwnAccount.PAGE, request);
    }

    @PostMapping(RENEW)
    ModelAndView renew(@RequestAttribute Actor actor, HttpServletRequest request) {
        Account account = owner(actor, true);
        return CodePage.take(request, () -> showRenew(actor, request), code -> {
            signIn.confirmCode(account, code, request);
            return recoveryCodes(secondSteps.renewRecoveryCodes(account.id()), OwnAccount.PAGE);
        });
    }

    @GetMapping(REMOVE)
    ModelAndView showRemove(@RequestAttribute Actor actor, HttpServletRequest request) {
        owner(actor, true);
        return CodePage.asking("me.second-step.remove", OwnAccount.PAGE, request);
    }

    @PostMapping(REMOVE)
    ModelAndView remove(@RequestAttribute Actor actor, HttpServletRequest request) {
        Account account = owner(actor, true);
        return CodePage.take(request, () -> showRemove(actor, request), code -> {
            signIn.confirmCode(account, code, request);
            secondSteps.remove(account.id());
            signIn.carryOn(actor, request);
            return Redirects.to(OwnAccount.PAGE);
        });
    }

    private Account owner(Actor actor, boolean withSecondStep) {
        Account account = accounts.get(actor.account());
        account.secondStep().checkOn(withSecondStep);
        return account;
    }

    private ModelAndView setUpPage(Account account, HttpServletRequest request) {
        Totp totp = authenticators.open(account.id(), offeredKey(account, request));
        String uri =
                totp.uri(Messages.ENGLISH.say("product.name"), account.origin().username());
        return new ModelAndView("users/signin/second-step")
                .addObject("qr", QrCode.of(uri))
                .addObject("keyText", totp.keyText())
                .addObject("owed", account.secondStep().isRequired());
    }

    private String offeredKey(Account account, HttpServletRequest request) {
        HttpSession session = request.getSession();
        if (session.getAttribute(OFFER) instanceof Offer offer && offer.ticket().holdsFor(account)) {
            return offer.sealedKey();
        }
        String sealedKey = authenticators.newSealedKey(account.id());
        session.setAttribute(OFFER, new Offer(SignIn.Ticket.of(account), sealedKey));
        return sealedKey;
    }

    private static ModelAndView recoveryCodes(List<String> codes, String next) {
        return new ModelAndView("users/signin/recovery-codes", Map.of("codes", codes, "next", next));
    }
}
