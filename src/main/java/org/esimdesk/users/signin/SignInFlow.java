package org.esimdesk.users.signin;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.SavedForm;
import org.esimdesk.web.layout.Errors;
import org.esimdesk.web.layout.LargeUploads;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.layout.Requests;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.RequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.WebUtils;

/** Leads a browser to the sign-in page and back, carrying along the text of a form that was sent too late. */
@Component
class SignInFlow {

    /** Shows the sign-in page in answer to a POST. */
    static final String AGAIN = "/login/again";

    static final String REFUSAL = "signInRefusal";

    static final String CODE = "/login/code";
    static final String SET_UP_SECOND_STEP = "/me/second-step";

    /** The session attribute that holds a form's typed text while the browser is at the second step or at a provider. */
    private static final String HELD = "signInHeld";

    private static final Pattern BROWSERS_OWN =
            Pattern.compile("/\\.well-known/.*|/[^/]+\\.(ico|png|svg|xml|json|webmanifest)");

    private final HttpSessionRequestCache wanted = new HttpSessionRequestCache();
    private final SignIn signIn;

    @SuppressWarnings("NullAway") // null is Spring's documented way to keep "?continue" out of addresses
    SignInFlow(SignIn signIn) {
        this.signIn = signIn;
        wanted.setMatchingRequestParameterName(null);
        wanted.setRequestMatcher(SignInFlow::isWantedByUser);
    }

    /** Whether to return to this request after signing in. Icons and map data do not count, but htmx fetches real pages. */
    private static boolean isWantedByUser(HttpServletRequest request) {
        String mode = request.getHeader("Sec-Fetch-Mode");
        return request.getMethod().equals("GET")
                && !BROWSERS_OWN.matcher(request.getRequestURI()).matches()
                && (mode == null || mode.equals("navigate") || request.getHeader("HX-Request") != null);
    }

    RequestCache wanted() {
        return wanted;
    }

    static Optional<SavedForm> kept(HttpServletRequest request) {
        Optional<SavedForm> sent = request.getMethod().equals("POST") ? SavedForm.from(request) : Optional.empty();
        return sent.or(() -> held(request));
    }

    private static Optional<SavedForm> held(HttpServletRequest request) {
        return Optional.ofNullable((SavedForm) WebUtils.getSessionAttribute(request, HELD));
    }

    static void hold(HttpServletRequest request) {
        kept(request).ifPresent(kept -> request.getSession().setAttribute(HELD, kept));
    }

    /** Back to the sign-in page, which says why. */
    static ModelAndView startAgain(HttpServletRequest request, Refusal why) {
        hold(request);
        RequestContextUtils.getOutputFlashMap(request)
                .put("failure", Requests.messages(request).say(why.phrase()));
        return Redirects.to("/login");
    }

    void ask(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        if (request.getMethod().equals("POST")) {
            again(request, response, Refusal.of(Refusal.Kind.UNAUTHENTICATED, "signed-out"));
        } else {
            response.sendRedirect("/login");
        }
    }

    /** The CSRF token was missing or old. Nothing is carried out, but the text is not thrown away either. */
    void outdatedForm(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        Refusal outdated = Refusal.forbidden("outdated-form");
        if (request.getParameter("_csrf") == null) {
            Errors.refuse(request, response, outdated);
            return;
        }
        Optional<SavedForm> kept = SavedForm.from(request);
        boolean needsNoSignIn = Requests.path(request).matches("/(set-up|welcome)/.*");
        if (kept.isPresent() && (Requests.actor(request) != null || needsNoSignIn)) {
            kept.get().resume(request, response);
        } else {
            again(request, response, Refusal.forbidden("signed-out"));
        }
    }

    void failed(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException, ServletException {
        if (!(failure.getCause() instanceof Refusal refusal)) {
            throw failure;
        }
        Errors.sayWhenToRetry(refusal, response);
        again(request, response, refusal);
    }

    void succeeded(HttpServletRequest request, HttpServletResponse response, Authentication unused) throws IOException {
        hold(request);
        response.sendRedirect(next(request, response, "/"));
    }

    /** Where a browser goes that has passed a step: to the next step, or to the page that it first asked for. */
    String next(HttpServletRequest request, HttpServletResponse response, String otherwise) {
        if (signIn.awaitingCode(request).isPresent()) {
            return CODE;
        }
        Optional<SavedForm> kept = held(request);
        request.getSession().removeAttribute(HELD);
        SavedRequest page = wanted.getRequest(request, response);
        wanted.removeRequest(request, response);
        if (kept.isPresent()) {
            return kept.get().leave(request);
        }
        return page == null ? otherwise : page.getRedirectUrl();
    }

    /** Turns an account away until it has set up the second step that is required of it. */
    void demandSecondStep(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (Requests.isApi(request)) {
            Errors.refuse(request, response, Refusal.forbidden("second-step-owed"));
            return;
        }
        // Looking for typed text would store all of a large upload first.
        if (!LargeUploads.serves(request)) {
            hold(request);
        }
        wanted.saveRequest(request, response);
        response.sendRedirect(SET_UP_SECOND_STEP);
    }

    private static void again(HttpServletRequest request, HttpServletResponse response, Refusal why)
            throws IOException, ServletException {
        request.setAttribute(REFUSAL, why);
        request.getRequestDispatcher(AGAIN).forward(request, response);
    }
}
