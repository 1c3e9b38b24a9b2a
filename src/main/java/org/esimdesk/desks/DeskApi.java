package org.esimdesk.desks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Receipt;
import org.esimdesk.forms.Receipts;
import org.esimdesk.forms.Submission;
import org.esimdesk.parties.Actor;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Json;
import org.esimdesk.store.Page;
import org.esimdesk.store.Stamp;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** One desk's routes under {@code /api/v1}. {@link ApiDocument} describes them. */
@Hidden
final class DeskApi<S> {

    /** An event as the API gives it. */
    record Event(long version, String type, @JsonUnwrapped Stamp stamp, Object data) {}

    private final Desk<S> desk;
    private final Acts acts;
    private final Intake intake;
    private final Receipts receipts;

    DeskApi(Desk<S> desk, Acts acts, Intake intake, Receipts receipts) {
        this.desk = desk;
        this.acts = acts;
        this.intake = intake;
        this.receipts = receipts;
    }

    @GetMapping
    ResponseEntity<Page<Answer>> list(@RequestAttribute Actor actor, HttpServletRequest request) {
        return ResponseEntity.ok(desk.list(actor, Intake.fields(request)).map(reader -> Answer.of(desk, reader)));
    }

    /** Not a {@code ResponseEntity}, which could answer 304: notes, links and expiry change a record but not its version. */
    @GetMapping("/{id}")
    @ResponseBody
    Answer get(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response) {
        Answer answer = Answer.of(desk, read(actor, id, request));
        response.setHeader(HttpHeaders.ETAG, etag(answer.version()));
        return answer;
    }

    @GetMapping("/{id}/events")
    ResponseEntity<Page<Event>> events(
            @RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        Attempt<S> reader = read(actor, id, request);
        long last = reader.seen().version();
        Entries query = Intake.fields(request);
        long after = Math.max(Paging.version(query, 0), desk.firstShown(reader) - 1);
        long until = Math.min(last, after + Paging.size(query));
        List<Event> events = desk.store.streams().events(desk.stream(), id, after, until).stream()
                .map(recorded -> new Event(
                        recorded.version(),
                        desk.stream().storedName(recorded.event().getClass()),
                        recorded.stamp(),
                        recorded.event()))
                .toList();
        return ResponseEntity.ok(new Page<>(events, until < last ? String.valueOf(until) : null));
    }

    /** The route of a desk's aside, for the desks that have one. */
    @Hidden
    final class AsideApi {
        @GetMapping
        ResponseEntity<Record> get(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
            return ResponseEntity.ok(desk.aside().orElseThrow().content().apply(read(actor, id, request)));
        }
    }

    @PostMapping
    ResponseEntity<byte[]> create(@RequestAttribute Actor actor, HttpServletRequest request) {
        Creation<?> creation = desk.creation().orElseThrow(Refusal::notFound);
        Acts.checkMayCreate(creation, actor);
        return once(actor, request, HttpStatus.CREATED, input -> acts.create(creation, actor, input, Dialect.PROGRAM));
    }

    @PostMapping("/{id}/{name}")
    ResponseEntity<byte[]> act(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            @PathVariable String name,
            HttpServletRequest request) {
        // Before the body is read, so that no upload is stored for somebody who has no business here.
        desk.open(actor, id);
        Action<S, ?> action = desk.action(name);
        actor.checkMayChange();
        String ifMatch =
                requireNonNullElse(request.getHeader(HttpHeaders.IF_MATCH), "*").strip();
        LongPredicate expected = version -> ifMatch.equals("*") || ifMatch.contains(etag(version));
        return once(
                actor,
                request,
                HttpStatus.OK,
                input -> acts.perform(desk, action, actor, id, new Acts.Request(input, Dialect.PROGRAM, expected)));
    }

    private Attempt<S> read(Actor actor, String id, HttpServletRequest request) {
        return desk.replay(desk.open(actor, id), Past.asked(Intake.fields(request), Dialect.PROGRAM));
    }

    private ResponseEntity<byte[]> once(
            Actor actor, HttpServletRequest request, HttpStatus status, Function<Entries, Outcome> act) {
        try (Submission submission = intake.open()) {
            intake.read(request, submission);
            AtomicReference<String> withSecret = new AtomicReference<>();
            Receipt receipt = receipts.once(
                    actor, request.getHeader("Idempotency-Key"), request.getRequestURI(), submission, () -> {
                        Outcome outcome = act.apply(submission.entries());
                        Answer answer = Answer.of(desk, desk.after(actor, outcome.id()));
                        if (outcome.secret() != null) {
                            withSecret.set(Json.MAPPER.writeValueAsString(answer.with(outcome.secret())));
                        }
                        String location = "/api/v1" + desk.path(answer.id());
                        return new Receipt(
                                status.value(), location, answer.version(), Json.MAPPER.writeValueAsString(answer));
                    });
            return ResponseEntity.status(receipt.status())
                    .contentType(MediaType.APPLICATION_JSON)
                    .header(
                            status == HttpStatus.CREATED ? HttpHeaders.LOCATION : HttpHeaders.CONTENT_LOCATION,
                            receipt.location())
                    .eTag(etag(receipt.version()))
                    .body(requireNonNullElse(withSecret.get(), receipt.body()).getBytes(UTF_8));
        }
    }

    private static String etag(long version) {
        return "\"" + version + "\"";
    }
}
