package org.esimdesk.terminals;

import java.util.Map;
import org.esimdesk.fields.Limits;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.radio.EsimKind;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Any administration can find a terminal by its exact name or identifier, and learns only this much of it. */
@Controller
class TerminalFinder {
    record Found(
            String id,
            String name,
            EsimKind kind,
            Ref network,
            Party notifying,
            @Nullable Party recordedBy) {}

    private final Terminals terminals;

    TerminalFinder(Terminals terminals) {
        this.terminals = terminals;
    }

    @GetMapping("/terminals/find")
    ModelAndView page(@RequestAttribute Actor actor, @RequestParam(defaultValue = "") String q) {
        return new ModelAndView(
                "terminals/find", Map.of("query", q, "found", find(actor, q).items()));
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
