package org.esimdesk.monitoring.tracing;

import java.util.List;
import java.util.Map;
import org.esimdesk.cases.Cases;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** A case on the map: its victim, and the suspects in the reader's own logs. */
@Controller
class TracePages {
    record SentRequest(String id, Ref network, TracingRequest.RequestStatus status, List<Ref> disclosed) {}

    private final Cases cases;
    private final Tracer tracer;
    private final TracingRequestResource requests;

    TracePages(Cases cases, Tracer tracer, TracingRequestResource requests) {
        this.cases = cases;
        this.tracer = tracer;
        this.requests = requests;
    }

    @GetMapping("/api/v1/cases/{id}/trace")
    @ResponseBody
    Trace trace(@RequestAttribute Actor actor, @PathVariable String id) {
        return tracer.trace(
                actor.party(), TracingParticulars.of(cases.open(actor, id).report()));
    }

    @GetMapping("/cases/{id}/trace")
    ModelAndView page(@RequestAttribute Actor actor, @PathVariable String id) {
        Cases.VisibleCase it = cases.open(actor, id);
        boolean mayAct = actor.mayChange() && it.open() && !it.released();
        List<SentRequest> asked = requests.sentFor(actor, id).stream()
                .map(Versioned::state)
                .map(request ->
                        new SentRequest(request.id(), request.sent().network(), request.status(), request.disclosed()))
                .toList();
        return new ModelAndView(
                "monitoring/trace",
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
