package org.esimdesk.tracing;

import java.util.List;
import java.util.Map;
import org.esimdesk.cases.Investigations;
import org.esimdesk.fields.Ref;
import org.esimdesk.parties.Actor;
import org.esimdesk.store.Versioned;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** A case on the map: its victim, and the suspects in the reader's own logs. */
@Controller
class TracePages {
    record Asked(String id, Ref network, TracingRequest.RequestStatus status, List<Ref> disclosed) {}

    private final Investigations cases;
    private final Tracer tracer;
    private final RequestDesk requests;

    TracePages(Investigations cases, Tracer tracer, RequestDesk requests) {
        this.cases = cases;
        this.tracer = tracer;
        this.requests = requests;
    }

    @GetMapping("/api/v1/cases/{id}/trace")
    @ResponseBody
    Trace trace(@RequestAttribute Actor actor, @PathVariable String id) {
        return tracer.trace(actor.party(), Particulars.of(cases.open(actor, id).complaint()));
    }

    @GetMapping("/cases/{id}/trace")
    ModelAndView page(@RequestAttribute Actor actor, @PathVariable String id) {
        Investigations.Investigation it = cases.open(actor, id);
        boolean mayAct = actor.mayChange() && it.open() && !it.released();
        List<Asked> asked = requests.sentFor(actor, id).stream()
                .map(Versioned::state)
                .map(request ->
                        new Asked(request.id(), request.sent().network(), request.status(), request.disclosed()))
                .toList();
        return new ModelAndView(
                "positions/trace",
                Map.of(
                        "it",
                        it,
                        "trace",
                        trace(actor, id),
                        "asked",
                        asked,
                        "mayAct",
                        mayAct,
                        "mayAsk",
                        mayAct && it.affected().equals(actor.party())));
    }
}
