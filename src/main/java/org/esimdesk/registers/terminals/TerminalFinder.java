package org.esimdesk.registers.terminals;

import java.util.List;
import java.util.Map;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.web.search.SearchMatch;
import org.esimdesk.web.search.SearchQuery;
import org.esimdesk.web.search.Searchable;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Any administration can find a terminal by its exact name or identifier, and learns only this much of it. */
@Controller
class TerminalFinder implements Searchable {
    record Found(
            String id,
            String name,
            EsimKind kind,
            Ref network,
            Party notifying,
            @Nullable Party recordedBy) {}

    private final Terminals terminals;
    private final TerminalResource resource;

    TerminalFinder(Terminals terminals, TerminalResource resource) {
        this.terminals = terminals;
        this.resource = resource;
    }

    @Override
    public String name() {
        return resource.name();
    }

    /** An exact identifier, however it is spaced. A terminal that the actor may not open leads to this finder's page. */
    @Override
    public Page<SearchMatch> search(Actor actor, SearchQuery query, @Nullable String cursor, int size) {
        if (actor.isHost() || cursor != null) {
            return new Page<>(List.of(), null);
        }
        return find(actor, query.typed())
                .map(found -> new SearchMatch(
                        found.id,
                        Phrase.of("terminals.choice", found.name, found.kind, found.network.name()),
                        resource.find(actor, found.id).isPresent()
                                ? resource.path(found.id)
                                : "/terminals/find?"
                                        + new FormData().set("q", query.typed()).toQuery(),
                        List.of()));
    }

    @GetMapping("/terminals/find")
    ModelAndView page(@RequestAttribute Actor actor, @RequestParam(defaultValue = "") String q) {
        return new ModelAndView(
                "registers/terminals-find",
                Map.of("query", q, "found", find(actor, q).items()));
    }

    @GetMapping("/api/v1/terminals/find")
    @ResponseBody
    Page<Found> find(@RequestAttribute Actor actor, @RequestParam(defaultValue = "") String q) {
        if (actor.isHost()) {
            throw Refusal.forbidden("only-administrations");
        }
        if (q.length() > Limits.LINE) {
            throw Refusal.invalid("q", "too-long", Limits.LINE);
        }
        return new Page<>(terminals.matches(actor.party(), q.strip()), null)
                .map(terminal -> new Found(
                        terminal.id(),
                        terminal.name(),
                        terminal.kind(),
                        terminals.networkOf(terminal).ref(),
                        terminal.custody().owner(),
                        terminal.custody().awaitsReview() ? terminal.custody().recordedBy() : null));
    }
}
