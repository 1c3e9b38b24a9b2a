package org.esimdesk.users.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Account;
import org.esimdesk.web.layout.Errors;
import org.esimdesk.web.layout.Redirects;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The second step of signing in. */
@Controller
class CodePage {

    /** Fields that begin with an underscore are never part of a {@link SavedForm}. */
    private static final String FIELD = "_code";

    private final SignIn signIn;
    private final SignInFlow flow;

    CodePage(SignIn signIn, SignInFlow flow) {
        this.signIn = signIn;
        this.flow = flow;
    }

    /** A page that asks for a code, with the messages under this key. */
    static ModelAndView asking(String key, String back, HttpServletRequest request) {
        return new ModelAndView(
                "users/signin/code", Map.of("key", key, "back", back, "action", request.getRequestURI()));
    }

    /** Hands on the code that was typed, and shows the page again with any refusal. */
    static ModelAndView take(
            HttpServletRequest request, Supplier<ModelAndView> page, Function<String, ModelAndView> next) {
        try {
            return next.apply(requireNonNullElse(request.getParameter(FIELD), ""));
        } catch (Refusal refusal) {
            return Errors.refused(page.get().addObject("refusal", refusal.phrase()), refusal);
        }
    }

    @GetMapping(SignInFlow.CODE)
    ModelAndView show(HttpServletRequest request) {
        return signIn.awaitingCode(request).isPresent() ? page(request) : Redirects.to("/login");
    }

    @PostMapping(SignInFlow.CODE)
    ModelAndView check(HttpServletRequest request, HttpServletResponse response) {
        Optional<Account> awaited = signIn.awaitingCode(request);
        if (awaited.isEmpty()) {
            return SignInFlow.startAgain(request, Refusal.of(Refusal.Kind.UNAUTHENTICATED, "signed-out"));
        }
        return take(request, () -> page(request), code -> {
            signIn.finish(awaited.get(), code, request);
            return Redirects.to(flow.next(request, response, "/"));
        });
    }

    /** The page carries along any form that is waiting for this sign-in, in case the session ends while it is open. */
    private static ModelAndView page(HttpServletRequest request) {
        ModelAndView page = asking("login.code", "/login", request);
        SignInFlow.kept(request).ifPresent(kept -> page.addObject("kept", kept.carried()));
        return page;
    }
}
