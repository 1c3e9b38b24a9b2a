package org.esimdesk.web.layout;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Language;
import org.jspecify.annotations.Nullable;

/** What the portal knows about a request before any controller sees it. */
public final class Requests {

    /** The request attribute that holds the signed-in {@link Actor}. */
    public static final String ACTOR = "actor";

    private static final String CHOSEN_LANGUAGE = "language";
    private static final Pattern LANG = Pattern.compile("(?:^|&)lang=([a-zA-Z]{2})(?:&|$)");

    private Requests() {}

    public static @Nullable Actor actor(HttpServletRequest request) {
        return (Actor) request.getAttribute(ACTOR);
    }

    /** The path that the client asked for, also while an error page or the sign-in page answers it. */
    public static String path(HttpServletRequest request) {
        Object original = request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI);
        return original == null ? request.getRequestURI() : original.toString();
    }

    public static boolean isAsset(HttpServletRequest request) {
        return request.getRequestURI().startsWith("/assets/")
                || request.getRequestURI().startsWith("/webjars/");
    }

    public static boolean isApi(HttpServletRequest request) {
        return path(request).matches("/(api|v3|actuator)(/.*)?");
    }

    /** The texts in the reader's language, which thereby becomes the answer's {@link ContentLanguage}. */
    public static Messages messages(HttpServletRequest request) {
        Actor actor = actor(request);
        Language language = language(request, actor);
        ContentLanguage.note(request, language);
        return new Messages(language, actor == null ? ZoneOffset.UTC : actor.zone());
    }

    /** Does not read the session, which on PostgreSQL is in the database, and so works while the database is away. */
    static Messages messagesWithoutSession(HttpServletRequest request) {
        Actor actor = actor(request);
        return new Messages(asked(request).orElseGet(() -> usual(request, actor)), ZoneOffset.UTC);
    }

    /** Lets the account's own preference apply again. */
    public static void forgetChosenLanguage(HttpServletRequest request) {
        request.getSession().removeAttribute(CHOSEN_LANGUAGE);
    }

    /** {@code ?lang=}, which a browser's visit then keeps; else the account's language; else the browser's. */
    private static Language language(HttpServletRequest request, @Nullable Actor actor) {
        Language asked = asked(request).orElse(null);
        if (asked != null) {
            // To fetch a letter in another language is not to choose that language.
            if (!isApi(request) && !path(request).endsWith(".pdf")) {
                request.getSession().setAttribute(CHOSEN_LANGUAGE, asked);
            }
            return asked;
        }
        HttpSession session = request.getSession(false);
        if (session != null && session.getAttribute(CHOSEN_LANGUAGE) instanceof Language chosen) {
            return chosen;
        }
        return usual(request, actor);
    }

    private static Optional<Language> asked(HttpServletRequest request) {
        // Not getParameter, which would read the body of an upload.
        Matcher asked = LANG.matcher(requireNonNullElse(request.getQueryString(), ""));
        return asked.find() ? Optional.of(Language.find(asked.group(1)).orElse(Language.EN)) : Optional.empty();
    }

    private static Language usual(HttpServletRequest request, @Nullable Actor actor) {
        return actor != null
                ? actor.language()
                : Language.find(request.getLocale().getLanguage()).orElse(Language.EN);
    }
}
