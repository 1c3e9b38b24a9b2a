package org.esimdesk.web.forms;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.web.layout.Requests;

/** What was typed into a form that arrived after its sign-in had ended. It is shown again, never carried out. */
public record SavedForm(String path, String query) implements Serializable {

    /** The sign-in form's hidden field that carries it. */
    public static final String FIELD = "_kept";

    private static final Pattern LOCAL_PATH = Pattern.compile("(/[\\w.-]+)+");

    /** From a refused form, or from the sign-in form that is already carrying one. */
    public static Optional<SavedForm> from(HttpServletRequest request) {
        String path = Requests.path(request);
        String carried = request.getParameter(FIELD);
        if (carried != null && carried.contains("?")) {
            int mark = carried.indexOf('?');
            return local(carried.substring(0, mark), carried.substring(mark + 1));
        }
        if (!request.getMethod().equals("POST") || path.matches("/(login|logout).*")) {
            return Optional.empty();
        }
        FormData typed = RequestReader.fields(request);
        typed.names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains("password"))
                .forEach(name -> typed.set(name, ""));
        typed.set(Forms.VERSION, requireNonNullElse(request.getParameter(Forms.VERSION), ""));
        return local(path, typed.toQuery());
    }

    /** The text that is waiting for the form at this address. */
    static Optional<FormData> peek(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session == null
                || !(session.getAttribute(FIELD) instanceof SavedForm kept)
                || !kept.path.equals(Sha256.hex(request.getRequestURI()))) {
            return Optional.empty();
        }
        try {
            return Optional.of(FormData.fromQuery(kept.query));
        } catch (IllegalArgumentException damagedOnItsWay) {
            return Optional.empty();
        }
    }

    static Optional<FormData> take(HttpServletRequest request) {
        Optional<FormData> text = peek(request);
        text.ifPresent(taken -> request.getSession().removeAttribute(FIELD));
        return text;
    }

    public static boolean waiting(HttpServletRequest request) {
        return peek(request).isPresent();
    }

    private static Optional<SavedForm> local(String path, String query) {
        return path.length() <= Limits.LINE && LOCAL_PATH.matcher(path).matches()
                ? Optional.of(new SavedForm(path, query))
                : Optional.empty();
    }

    public String carried() {
        return path + "?" + query;
    }

    /** Leads back to the form, which then shows the text. */
    public void resume(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.sendRedirect(leave(request));
    }

    /** Leaves the text for its form to find, and gives that form's path. */
    public String leave(HttpServletRequest request) {
        // The path of a one-time link is a secret, and a session may be stored.
        request.getSession().setAttribute(FIELD, new SavedForm(Sha256.hex(path), query));
        return path;
    }
}
