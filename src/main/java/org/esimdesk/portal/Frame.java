package org.esimdesk.portal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Language;
import org.esimdesk.words.Words;
import org.jspecify.annotations.Nullable;

/** What the layout shows around every page. Templates know it as {@code frame}, and the {@link Words} as {@code w}. */
record Frame(@Nullable Actor actor, boolean demo, List<Heading> menu, List<Link> languages, Instant now) {

    record Link(String href, String label, boolean current, String language, int waiting) {}

    record Heading(Section.MenuGroup group, List<Link> links) {}

    static Frame of(HttpServletRequest request, List<Section> sections, boolean demo, Instant now) {
        Actor actor = Requests.actor(request);
        Words words = Requests.words(request);
        String path = Requests.path(request);
        List<Heading> menu = Arrays.stream(Section.MenuGroup.values())
                .map(group -> new Heading(
                        group,
                        sections.stream()
                                .filter(section ->
                                        section.group() == group && actor != null && section.offeredTo(actor))
                                .map(section -> new Link(
                                        "/" + section.name(),
                                        words.say(section.name() + ".title"),
                                        (path + "/").startsWith("/" + section.name() + "/"),
                                        words.language().tag(),
                                        section.waiting(requireNonNull(actor))))
                                .toList()))
                .filter(heading -> !heading.links.isEmpty())
                .toList();
        String query = Arrays.stream(
                        requireNonNullElse(request.getQueryString(), "").split("&", -1))
                .filter(pair -> !pair.isEmpty() && !pair.startsWith("lang="))
                .map(pair -> pair + "&")
                .collect(Collectors.joining());
        List<Link> languages = Arrays.stream(Language.values())
                .map(language -> new Link(
                        "?" + query + "lang=" + language.tag(),
                        new Words(language, words.zone()).show(language),
                        language == words.language(),
                        language.tag(),
                        0))
                .toList();
        return new Frame(actor, demo, menu, languages, now);
    }
}
