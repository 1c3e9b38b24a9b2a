package org.esimdesk.web.layout;

import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.shared.refusal.Phrase;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.RedirectView;

/** The redirect after a POST, with what the next page should say once. */
public final class Redirects {

    private Redirects() {}

    public static ModelAndView to(String path) {
        return new ModelAndView(new RedirectView(path, true, false, false));
    }

    public static void notice(HttpServletRequest request, Phrase notice) {
        RequestContextUtils.getOutputFlashMap(request)
                .put("notice", Requests.messages(request).say(notice));
    }

    /** A link or token that is stored only as a hash, and so can be shown this once. */
    public static void secret(HttpServletRequest request, String secret) {
        RequestContextUtils.getOutputFlashMap(request).put("secret", secret);
    }
}
