package org.esimdesk.monitoring.tracing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.esimdesk.cases.Cases;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.MailQueued;
import org.esimdesk.monitoring.tracing.TracingRequestEvent.Sent;
import org.esimdesk.registers.contactpoints.ContactCard;
import org.esimdesk.registers.contactpoints.ContactPoint;
import org.esimdesk.registers.contactpoints.Contacts;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.users.notifications.Outbox;
import org.esimdesk.web.layout.Task;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.esimdesk.web.resources.SubResource;
import org.esimdesk.web.resources.TaskQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The pages and API routes of tracing requests. */
@Component
@Order(13)
class TracingRequestResource extends Resource<TracingRequest> {
    record Disclose(String terminal, @Prose String text) {}

    record SendMail(@Prose @Nullable String text) {}

    record RequestFacts(Party asker, Ref network, @Inline TracingParticulars particulars, Instant dueAt) {}

    /** @param inCase for the asker alone */
    record RequestView(
            @Inline RequestFacts facts,
            TracingRequest.RequestStatus status,
            List<Ref> disclosed,
            List<ContactCard> permanentContacts,
            @JsonProperty("case") @Named("case") @Nullable String inCase) {}

    private record TrackedRequest(TracingRequest.RequestStatus status) {}

    private final CreateTracingRequests createRequests;
    private final Tracer tracer;
    private final Cases cases;
    private final Terminals terminals;
    private final Networks networks;
    private final Contacts contacts;
    private final PartyAccounts partyAccounts;
    private final Outbox outbox;

    TracingRequestResource(
            Store store,
            CreateTracingRequests createRequests,
            Tracer tracer,
            Cases cases,
            Terminals terminals,
            Networks networks,
            Contacts contacts,
            PartyAccounts partyAccounts,
            Outbox outbox) {
        super("tracing-requests", TracingRequest.STREAM, store);
        this.createRequests = createRequests;
        this.tracer = tracer;
        this.cases = cases;
        this.terminals = terminals;
        this.networks = networks;
        this.contacts = contacts;
        this.partyAccounts = partyAccounts;
        this.outbox = outbox;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.WORK;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return actor.party().isAdministration() || actor.party().isOperator();
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return Condition.where("? IN (v.asker, v.notifying, v.operator)", actor.party());
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(Filter.among("status", TracingRequest.RequestStatus.values()), Networks.filter()),
                List.of(Sort.latestFirst("reported", "sent_at"), Sort.earliestFirst("due", "due_at")),
                List.of(
                        Listing.Column.of(
                                "field.network", request -> request.sent().network()),
                        Listing.Column.of("field.asker", TracingRequest::asker),
                        Listing.Column.of(
                                "field.frequencyMhz",
                                request -> request.sent().particulars().frequencyMhz()),
                        Listing.Column.of(
                                "field.dueAt", request -> request.sent().dueAt()),
                        Listing.Column.of("field.status", TracingRequest::status)));
    }

    @Override
    protected void preload(Actor actor, List<TracingRequest> listed) {
        contacts.preload(
                List.of(),
                listed.stream().map(request -> request.sent().network().id()).toList());
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createRequests);
    }

    /** Where nobody of the network has an account, the asker records its answer. */
    @Override
    protected EventMetadata metadata(Actor actor, TracingRequest request) {
        Sent sent = request.sent();
        boolean recording = !request.addressedTo(actor.party())
                && !partyAccounts.hasAccounts(sent.operator())
                && !partyAccounts.hasAccounts(sent.notifying());
        return recording ? super.metadata(actor, request).forParty(sent.operator()) : super.metadata(actor, request);
    }

    @Override
    public List<Action<TracingRequest, ?>> actions() {
        return List.of(
                Action.of(SendMail.class, this::checkMayMail, this::mail),
                Action.of(
                        Disclose.class,
                        (RecordContext<TracingRequest> context) ->
                                context.state().checkMayDisclose(context.metadata()),
                        this::disclose),
                Action.of(
                        TracingRequest.NothingToDisclose.class,
                        (RecordContext<TracingRequest> context) ->
                                context.state().checkMayDecline(context.metadata()),
                        this::send),
                Action.of(
                        TracingRequest.Withdraw.class,
                        (RecordContext<TracingRequest> context) ->
                                context.state().checkAskersAndOpen(context.metadata()),
                        (context, withdraw) -> store.send(
                                stream(),
                                context.id(),
                                withdraw,
                                context.metadata().forParty(context.actor().party()))));
    }

    @Override
    public Object title(TracingRequest request) {
        return Phrase.of(
                "tracing-requests.name", request.asker(), request.sent().network());
    }

    @Override
    public RequestFacts particulars(TracingRequest request) {
        return new RequestFacts(
                request.asker(),
                request.sent().network(),
                request.sent().particulars(),
                request.sent().dueAt());
    }

    @Override
    protected Record tracked(TracingRequest request) {
        return new TrackedRequest(request.status());
    }

    @Override
    public Class<RequestView> viewType() {
        return RequestView.class;
    }

    @Override
    public RequestView view(RecordContext<TracingRequest> reader) {
        TracingRequest request = reader.state();
        Party party = reader.actor().party();
        return new RequestView(
                particulars(request),
                request.status(),
                request.disclosed(),
                contacts.ofNetwork(request.sent().network().id(), party, reader.moment()).stream()
                        .map(ContactCard::of)
                        .toList(),
                party.equals(request.asker()) ? request.sent().inCase() : null);
    }

    /** In the reader's own logs as they are today, whoever reads. */
    @Override
    public Optional<SubResource<TracingRequest, ?>> subResource() {
        return Optional.of(new SubResource<>(
                "trace",
                Trace.class,
                reader -> tracer.trace(
                        reader.actor().party(), reader.state().sent().particulars())));
    }

    @Override
    protected List<TaskQuery<TracingRequest>> tasks(Actor actor) {
        return List.of(TaskQuery.<TracingRequest>each(
                        Condition.where("v.status = 'open'"),
                        request -> new Task(
                                partyAccounts.hasAccounts(request.sent().operator())
                                        ? request.sent().operator()
                                        : request.sent().notifying(),
                                Phrase.of("task.trace"),
                                title(request),
                                path(request.id()),
                                request.sent().dueAt(),
                                Provision.RESOLVES_5_4))
                .by(Sort.earliestFirst("due", "due_at")));
    }

    List<Versioned<TracingRequest>> sentFor(Actor actor, String inCase) {
        return first(actor, Condition.where("v.in_case = ? AND v.asker = ?", inCase, actor.party()), Limits.LIST);
    }

    private void checkMayMail(RecordContext<TracingRequest> context) {
        context.state().checkAskersAndOpen(context.metadata());
        outbox.checkOpen();
        if (!context.metadata().recordedForAnother()) {
            throw Refusal.conflict("nobody-absent");
        }
    }

    private void mail(RecordContext<TracingRequest> context, SendMail mail) {
        TracingRequest request = context.state();
        EventMetadata own = context.metadata().forParty(request.asker());
        List<String> addresses = outbox.write(
                own,
                contacts.ofNetwork(request.sent().network().id(), request.asker(), Moment.NOW).stream()
                        .map(ContactPoint::mailContact)
                        .toList(),
                Phrase.of("mail.tracing", request.asker(), request.sent().network()),
                mail.text,
                Fact.of(particulars(request)));
        store.send(stream(), request.id(), new TracingRequest.NoteMail(new MailQueued(addresses, mail.text)), own);
    }

    private void disclose(RecordContext<TracingRequest> context, Disclose disclose) {
        Sent sent = context.state().sent();
        Terminal terminal = terminals.find(
                context.actor().party(),
                "terminal",
                disclose.terminal,
                networks.get(sent.network().id()),
                sent.particulars().observed().get(0).from());
        send(context, new TracingRequest.NameTerminal(terminal.ref(), disclose.text));
        cases.disclose(sent.inCase(), terminal.ref(), disclose.text, context.metadata());
    }

    @Override
    public List<Party> concerned(TracingRequest request) {
        return List.of(
                request.asker(), request.sent().notifying(), request.sent().operator());
    }
}
