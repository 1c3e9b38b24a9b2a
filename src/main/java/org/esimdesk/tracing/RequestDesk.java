package org.esimdesk.tracing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.esimdesk.accounts.Presence;
import org.esimdesk.cases.Investigations;
import org.esimdesk.contacts.ContactCard;
import org.esimdesk.contacts.Contacts;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Aside;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Desk;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.Fact;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Limits;
import org.esimdesk.fields.Named;
import org.esimdesk.fields.Prose;
import org.esimdesk.fields.Ref;
import org.esimdesk.networks.Networks;
import org.esimdesk.notices.Outbox;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.portal.Task;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Provision;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Moment;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.esimdesk.store.Versioned;
import org.esimdesk.terminals.Terminal;
import org.esimdesk.terminals.Terminals;
import org.esimdesk.tracing.RequestEvent.MailQueued;
import org.esimdesk.tracing.RequestEvent.Sent;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(13)
class RequestDesk extends Desk<TracingRequest> implements Task.Source {
    record Disclose(String terminal, @Prose String text) {}

    record SendMail(@Prose @Nullable String text) {}

    record RequestFacts(Party asker, Ref network, @Inline Particulars particulars, Instant dueAt) {}

    /** @param inCase for the asker alone */
    record RequestView(
            @Inline RequestFacts facts,
            TracingRequest.RequestStatus status,
            List<Ref> disclosed,
            List<ContactCard> permanentContacts,
            @JsonProperty("case") @Named("case") @Nullable String inCase) {}

    private record Tracked(TracingRequest.RequestStatus status) {}

    private final Asking asking;
    private final Tracer tracer;
    private final Investigations cases;
    private final Terminals terminals;
    private final Networks networks;
    private final Contacts contacts;
    private final Presence presence;
    private final Outbox outbox;

    RequestDesk(
            Store store,
            Asking asking,
            Tracer tracer,
            Investigations cases,
            Terminals terminals,
            Networks networks,
            Contacts contacts,
            Presence presence,
            Outbox outbox) {
        super("tracing-requests", TracingRequest.STREAM, store);
        this.asking = asking;
        this.tracer = tracer;
        this.cases = cases;
        this.terminals = terminals;
        this.networks = networks;
        this.contacts = contacts;
        this.presence = presence;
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
    public Listing<TracingRequest> listing() {
        return new Listing<>(
                TracingRequest.STREAM.table(),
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
    public Optional<Creation<?>> creation() {
        return Optional.of(asking);
    }

    /** Where nobody of the network has an account, the asker records its answer. */
    @Override
    protected Stamp stamp(Actor actor, TracingRequest request) {
        Sent sent = request.sent();
        boolean recording = !request.addressedTo(actor.party())
                && !presence.hasAccounts(sent.operator())
                && !presence.hasAccounts(sent.notifying());
        return recording ? super.stamp(actor, request).forParty(sent.operator()) : super.stamp(actor, request);
    }

    @Override
    public List<Action<TracingRequest, ?>> actions() {
        return List.of(
                Action.of(SendMail.class, this::checkMayMail, this::mail),
                Action.of(
                        Disclose.class,
                        (Attempt<TracingRequest> attempt) -> attempt.state().checkMayDisclose(attempt.stamp()),
                        this::disclose),
                Action.of(
                        TracingRequest.NothingToDisclose.class,
                        (Attempt<TracingRequest> attempt) -> attempt.state().checkMayDecline(attempt.stamp()),
                        this::send),
                Action.of(
                        TracingRequest.Withdraw.class,
                        (Attempt<TracingRequest> attempt) -> attempt.state().checkAskersAndOpen(attempt.stamp()),
                        (attempt, withdraw) -> store.send(
                                stream(),
                                attempt.id(),
                                withdraw,
                                attempt.stamp().forParty(attempt.actor().party()))));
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
        return new Tracked(request.status());
    }

    @Override
    public Class<RequestView> answerType() {
        return RequestView.class;
    }

    @Override
    public RequestView answer(Attempt<TracingRequest> reader) {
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
    public Optional<Aside<TracingRequest, ?>> aside() {
        return Optional.of(new Aside<>(
                "trace",
                Trace.class,
                reader -> tracer.trace(
                        reader.actor().party(), reader.state().sent().particulars())));
    }

    @Override
    public List<Task> tasks(Actor actor) {
        return first(actor, Condition.where("v.status = 'open'"), Sort.earliestFirst("due", "due_at"), Task.MOST)
                .stream()
                .map(Versioned::state)
                .map(request -> new Task(
                        presence.hasAccounts(request.sent().operator())
                                ? request.sent().operator()
                                : request.sent().notifying(),
                        Phrase.of("task.trace"),
                        title(request),
                        path(request.id()),
                        request.sent().dueAt(),
                        Provision.RESOLVES_5_4))
                .toList();
    }

    List<Versioned<TracingRequest>> sentFor(Actor actor, String inCase) {
        return first(actor, Condition.where("v.in_case = ? AND v.asker = ?", inCase, actor.party()), Limits.LIST);
    }

    private void checkMayMail(Attempt<TracingRequest> attempt) {
        attempt.state().checkAskersAndOpen(attempt.stamp());
        outbox.checkOpen();
        if (!attempt.stamp().recordedForAnother()) {
            throw Refusal.conflict("nobody-absent");
        }
    }

    private void mail(Attempt<TracingRequest> attempt, SendMail mail) {
        TracingRequest request = attempt.state();
        Stamp own = attempt.stamp().forParty(request.asker());
        List<String> addresses = outbox.write(
                own,
                contacts.ofNetwork(request.sent().network().id(), request.asker(), Moment.NOW),
                Phrase.of("mail.tracing", request.asker(), request.sent().network()),
                mail.text,
                Fact.of(particulars(request)));
        store.send(stream(), request.id(), new TracingRequest.NoteMail(new MailQueued(addresses, mail.text)), own);
    }

    private void disclose(Attempt<TracingRequest> attempt, Disclose disclose) {
        Sent sent = attempt.state().sent();
        Terminal terminal = terminals.find(
                attempt.actor().party(),
                "terminal",
                disclose.terminal,
                networks.get(sent.network().id()),
                sent.particulars().observed().get(0).from());
        send(attempt, new TracingRequest.Name(terminal.ref(), disclose.text));
        cases.disclose(sent.inCase(), terminal.ref(), disclose.text, attempt.stamp());
    }
}
