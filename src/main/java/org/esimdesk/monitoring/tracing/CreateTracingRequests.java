package org.esimdesk.monitoring.tracing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.cases.Cases;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Sent;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.springframework.stereotype.Component;

/** Sends a case's tracing requests. */
@Component
class CreateTracingRequests implements CreateAction<CreateTracingRequests.NewRequests> {
    /** A permanent contact answers at once (resolves 5.4). It is the same for all, so that it tells nothing of the case. */
    private static final Duration TARGET = Duration.ofDays(1);

    /** @param networks if none is named, all that are in service */
    record NewRequests(@Named("case") String inCase, List<String> networks) {}

    private final Store store;
    private final Networks networks;
    private final Cases cases;
    private final UnansweredRequests unanswered;

    CreateTracingRequests(Store store, Networks networks, Cases cases, UnansweredRequests unanswered) {
        this.unanswered = unanswered;
        this.store = store;
        this.networks = networks;
        this.cases = cases;
    }

    @Override
    public Class<NewRequests> input() {
        return NewRequests.class;
    }

    @Override
    public void guard(Actor actor) {
        if (!actor.party().isAdministration()) {
            throw Refusal.forbidden("only-administrations").under(Provision.RESOLVES_5_4);
        }
    }

    @Override
    public FormOptions options(Actor actor) {
        return FormOptions.NONE
                .suggest("case", cases.openTo(actor))
                .choose(
                        "networks",
                        networks.firstInService(actor.party()).stream()
                                .map(network -> new Choice(network.id(), network.name()))
                                .toList());
    }

    @Override
    public ActionResult create(Actor actor, NewRequests entered, EventMetadata metadata) {
        Cases.VisibleCase it = cases.named(actor, entered.inCase);
        if (!it.affected().equals(actor.party())) {
            throw Refusal.forbidden("only-affected").under(Provision.RESOLVES_5_4);
        }
        if (!it.open()) {
            throw Refusal.conflict("case-closed");
        }
        TracingParticulars particulars = TracingParticulars.of(it.report());
        List<String> waiting = unanswered.in(it.ref().id()).stream()
                .map(request -> request.sent().network().id())
                .toList();
        List<Network> asked = entered.networks.isEmpty()
                ? networks.inService(actor.party())
                : entered.networks.stream()
                        .map(name ->
                                networks.find(actor.party(), "networks", name).checkInService("networks"))
                        .distinct()
                        .toList();
        List<String> sent = new ArrayList<>();
        for (Network network :
                asked.stream().filter(any -> !waiting.contains(any.id())).toList()) {
            String id = Ids.next();
            store.send(
                    TracingRequest.STREAM,
                    id,
                    new TracingRequest.Send(
                            id,
                            new Sent(
                                    it.ref().id(),
                                    network.ref(),
                                    network.notifying(),
                                    network.operator(),
                                    particulars,
                                    metadata.recordedAt().plus(TARGET))),
                    metadata);
            sent.add(id);
        }
        return ActionResult.of(
                sent.stream().findFirst().orElseThrow(() -> Refusal.invalid("networks", "no-network-to-ask")));
    }
}
