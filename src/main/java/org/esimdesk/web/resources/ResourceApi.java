package org.esimdesk.web.resources;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.IdempotencyKey;
import org.esimdesk.web.forms.IdempotencyKeys;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.forms.StoredResponse;
import org.esimdesk.web.forms.Submission;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;

/** One resource's routes under {@code /api/v1}. {@link ApiDocument} describes them. */
@Hidden
final class ResourceApi<S> {

    static final String SUMMARY = "summary";

    /** An event as the API gives it. */
    record Event(long version, String type, @JsonUnwrapped EventMetadata metadata, Object data) {}

    private final Resource<S> resource;
    private final ActionExecutor executor;
    private final RequestReader requestReader;
    private final IdempotencyKeys idempotencyKeys;

    ResourceApi(
            Resource<S> resource,
            ActionExecutor executor,
            RequestReader requestReader,
            IdempotencyKeys idempotencyKeys) {
        this.resource = resource;
        this.executor = executor;
        this.requestReader = requestReader;
        this.idempotencyKeys = idempotencyKeys;
    }

    @GetMapping
    ResponseEntity<Page<?>> list(@RequestAttribute Actor actor, HttpServletRequest request) {
        FormData query = RequestReader.fields(request);
        PageQuery page = resource.pageAsked(actor, query);
        String view = resource.summaryType().isPresent() ? Paging.parameter(query, "view") : "";
        return ResponseEntity.ok(
                switch (view) {
                    case "" -> resource.records(actor, page).map(reader -> Representation.of(resource, reader));
                    case SUMMARY -> resource.listing().reader().apply(actor, page);
                    default -> throw Refusal.invalid("view", "not-one-of", SUMMARY);
                });
    }

    /** Spring answers 304 in its place if {@code If-None-Match} has the tag. */
    @GetMapping("/{id}")
    ResponseEntity<byte[]> get(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        RecordContext<S> reader = read(actor, id, request);
        byte[] json = json(reader);
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .eTag(EntityTags.of(reader.seen().version(), actor, json))
                .body(json);
    }

    @GetMapping("/{id}/events")
    ResponseEntity<Page<Event>> events(
            @RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        RecordContext<S> reader = read(actor, id, request);
        long last = reader.seen().version();
        FormData query = RequestReader.fields(request);
        long after = Math.max(Paging.version(query, 0), resource.firstShown(reader) - 1);
        long until = Math.min(last, after + Paging.size(query));
        List<Event> events = resource.store.streams().events(resource.stream(), id, after, until).stream()
                .map(recorded -> new Event(
                        recorded.version(),
                        resource.stream().storedName(recorded.event().getClass()),
                        recorded.metadata(),
                        recorded.event()))
                .toList();
        return ResponseEntity.ok(new Page<>(events, until < last ? String.valueOf(until) : null));
    }

    /** The route of a {@link SubResource}, for the resources that have one. */
    @Hidden
    final class SubResourceApi {
        @GetMapping
        ResponseEntity<Record> get(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
            return ResponseEntity.ok(
                    resource.subResource().orElseThrow().content().apply(read(actor, id, request)));
        }
    }

    @PostMapping
    ResponseEntity<byte[]> create(@RequestAttribute Actor actor, HttpServletRequest request) {
        CreateAction<?> createAction = resource.createAction().orElseThrow(Refusal::notFound);
        ActionExecutor.checkMayCreate(createAction, actor);
        return once(
                actor,
                request,
                HttpStatus.CREATED,
                input -> executor.create(createAction, actor, input, InputFormat.PROGRAM));
    }

    @PostMapping("/{id}/{name}")
    ResponseEntity<byte[]> act(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            @PathVariable String name,
            HttpServletRequest request) {
        // Before the body is read, so that no upload is stored for somebody who has no business here.
        resource.open(actor, id);
        Action<S, ?> action = resource.action(name);
        actor.checkMayChange();
        LongPredicate expected = EntityTags.ifMatch(request, actor, () -> json(resource.open(actor, id)));
        return once(
                actor,
                request,
                HttpStatus.OK,
                input -> executor.perform(
                        resource, action, actor, id, new ActionExecutor.Request(input, InputFormat.PROGRAM, expected)));
    }

    private RecordContext<S> read(Actor actor, String id, HttpServletRequest request) {
        return resource.replay(
                resource.open(actor, id), ReplayPosition.asked(RequestReader.fields(request), InputFormat.PROGRAM));
    }

    private ResponseEntity<byte[]> once(
            Actor actor, HttpServletRequest request, HttpStatus status, Function<FormData, ActionResult> act) {
        try (Submission submission = requestReader.open()) {
            requestReader.read(request, submission);
            AtomicReference<String> withSecret = new AtomicReference<>();
            StoredResponse stored = idempotencyKeys.once(
                    actor, IdempotencyKey.inHeader(request), request.getRequestURI(), submission, () -> {
                        ActionResult result = act.apply(submission.formData());
                        Representation representation = Representation.of(resource, resource.after(actor, result.id()));
                        if (result.secret() != null) {
                            withSecret.set(Json.MAPPER.writeValueAsString(representation.with(result.secret())));
                        }
                        String location = "/api/v1" + resource.path(representation.id());
                        return new StoredResponse(
                                status.value(),
                                location,
                                representation.version(),
                                Json.MAPPER.writeValueAsString(representation));
                    });
            byte[] json = stored.body().getBytes(UTF_8);
            return ResponseEntity.status(stored.status())
                    .contentType(MediaType.APPLICATION_JSON)
                    .header(
                            status == HttpStatus.CREATED ? HttpHeaders.LOCATION : HttpHeaders.CONTENT_LOCATION,
                            stored.location())
                    .eTag(EntityTags.of(stored.version(), actor, json))
                    .body(withSecret.get() == null ? json : withSecret.get().getBytes(UTF_8));
        }
    }

    /** By way of a string, as a receipt is, so that a GET and a POST give one record the same bytes. */
    private byte[] json(RecordContext<S> reader) {
        return Json.MAPPER
                .writeValueAsString(Representation.of(resource, reader))
                .getBytes(UTF_8);
    }
}
