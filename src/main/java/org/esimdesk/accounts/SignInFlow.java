package org.esimdesk.accounts;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.esimdesk.forms.KeptForm;
import org.esimdesk.portal.Errors;
import org.esimdesk.portal.Requests;
import org.esimdesk.refusal.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.savedrequest.RequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;

/** Leads a browser to the sign-in page and back, carrying along the text of a form that was sent too late. */
final class SignInFlow {

    /** Shows the sign-in page in answer to a POST. */
    static final String AGAIN = "/login/again";

    static final String REFUSAL = "signInRefusal";

    private final RequestCache wanted;

    SignInFlow(RequestCache wanted) {
        this.wanted = wanted;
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
        Optional<KeptForm> kept = KeptForm.from(request);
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
        if (refusal.kind() == Refusal.Kind.TOO_MANY) {
            response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(Throttle.WINDOW.toSeconds()));
        }
        again(request, response, refusal);
    }

    void succeeded(HttpServletRequest request, HttpServletResponse response, Authentication unused) throws IOException {
        Optional<KeptForm> kept = KeptForm.from(request);
        SavedRequest page = wanted.getRequest(request, response);
        wanted.removeRequest(request, response);
        if (kept.isPresent()) {
            kept.get().resume(request, response);
        } else {
            response.sendRedirect(page == null ? "/" : page.getRedirectUrl());
        }
    }

    private static void again(HttpServletRequest request, HttpServletResponse response, Refusal why)
            throws IOException, ServletException {
        request.setAttribute(REFUSAL, why);
        request.getRequestDispatcher(AGAIN).forward(request, response);
    }
}
