package org.esimdesk.web.search;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.Problem;
import org.esimdesk.web.layout.Requests;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** One search over every kind of record. */
@Controller
class SearchPages {

    /** @param excerpts what matched, where the title does not show it */
    record Hit(String id, String title, String path, List<Excerpt> excerpts) {

        public Excerpt markedTitle(SearchQuery query) {
            return Excerpt.whole(title, query);
        }
    }

    /** @param next the cursor for more of this kind */
    record HitGroup(String kind, List<Hit> items, @Nullable String next) {}

    record Results(List<HitGroup> groups) {}

    private static final int OF_EACH_KIND = 10;
    private static final int OF_ONE_KIND = 50;

    private final Map<String, List<Searchable>> kinds;

    SearchPages(List<Searchable> sources) {
        this.kinds = sources.stream()
                .collect(Collectors.groupingBy(Searchable::name, LinkedHashMap::new, Collectors.toList()));
    }

    @GetMapping("/search")
    ModelAndView page(
            @RequestAttribute Actor actor,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String kind,
            @RequestParam(defaultValue = "") String cursor,
            HttpServletRequest request) {
        ModelAndView page = new ModelAndView("web/search", "searched", q).addObject("kind", kind);
        try {
            return page.addObject(
                            "groups", search(actor, q, kind, cursor, request).groups())
                    .addObject("query", SearchQuery.of(q));
        } catch (Refusal refusal) {
            page.setStatus(HttpStatus.valueOf(refusal.kind().status()));
            return page.addObject("problem", Problem.of(refusal.kind().status(), refusal, Requests.messages(request)));
        }
    }

    @GetMapping("/api/v1/search")
    @ResponseBody
    Results search(
            @RequestAttribute Actor actor,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "") String kind,
            @RequestParam(defaultValue = "") String cursor,
            HttpServletRequest request) {
        SearchQuery query = SearchQuery.of(q);
        if (!kind.isEmpty() && !kinds.containsKey(kind)) {
            throw Refusal.invalid("kind", "not-one-of", String.join(", ", kinds.keySet()));
        }
        if (kind.isEmpty() && !cursor.isEmpty()) {
            throw Refusal.invalid("cursor", "bad-cursor");
        }
        List<HitGroup> groups = new ArrayList<>();
        for (String name : kind.isEmpty() ? kinds.keySet() : Set.of(kind)) {
            List<Page<SearchMatch>> pages = kinds.getOrDefault(name, List.of()).stream()
                    .filter(source -> !query.terms().isEmpty())
                    .map(source -> source.search(
                            actor,
                            query,
                            cursor.isEmpty() ? null : cursor,
                            kind.isEmpty() ? OF_EACH_KIND : OF_ONE_KIND))
                    .toList();
            groups.add(group(name, pages, query, Requests.messages(request)));
        }
        return new Results(
                groups.stream().filter(group -> !group.items.isEmpty()).toList());
    }

    private static HitGroup group(String kind, List<Page<SearchMatch>> pages, SearchQuery query, Messages messages) {
        Map<String, Hit> hits = new LinkedHashMap<>();
        pages.stream().flatMap(page -> page.items().stream()).forEach(match -> {
            String title = messages.show(match.title());
            hits.putIfAbsent(
                    match.id(), new Hit(match.id(), title, match.path(), Excerpt.of(query, title, match.texts())));
        });
        return new HitGroup(
                kind,
                List.copyOf(hits.values()),
                pages.stream()
                        .map(Page::next)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }
}
