package org.esimdesk.web.layout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Language;
import org.jspecify.annotations.Nullable;

/** What the layout shows around every page. Templates know it as {@code frame}, and the {@link Messages} as {@code w}. */
record PageLayout(@Nullable Actor actor, boolean demo, List<MenuHeading> menu, List<MenuLink> languages, Instant now) {

    record MenuLink(String href, String label, boolean current, String language, int waiting) {}

    record MenuHeading(MenuSection.MenuGroup group, List<MenuLink> links) {}

    static PageLayout of(HttpServletRequest request, List<MenuSection> sections, boolean demo, Instant now) {
        Actor actor = Requests.actor(request);
        Messages messages = Requests.messages(request);
        String path = Requests.path(request);
        List<MenuHeading> menu = Arrays.stream(MenuSection.MenuGroup.values())
                .map(group -> new MenuHeading(
                        group,
                        sections.stream()
                                .filter(section ->
                                        section.group() == group && actor != null && section.offeredTo(actor))
                                .map(section -> new MenuLink(
                                        "/" + section.name(),
                                        messages.say(section.name() + ".title"),
                                        (path + "/").startsWith("/" + section.name() + "/"),
                                        messages.language().tag(),
                                        section.waiting(requireNonNull(actor))))
                                .toList()))
                .filter(heading -> !heading.links.isEmpty())
                .toList();
        String query = Arrays.stream(
                        requireNonNullElse(request.getQueryString(), "").split("&", -1))
                .filter(pair -> !pair.isEmpty() && !pair.startsWith("lang="))
                .map(pair -> pair + "&")
                .collect(Collectors.joining());
        List<MenuLink> languages = Arrays.stream(Language.values())
                .map(language -> new MenuLink(
                        "?" + query + "lang=" + language.tag(),
                        new Messages(language, messages.zone()).show(language),
                        language == messages.language(),
                        language.tag(),
                        0))
                .toList();
        return new PageLayout(actor, demo, menu, languages, now);
    }
}
