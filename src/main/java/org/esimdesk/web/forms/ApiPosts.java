package org.esimdesk.web.forms;

import jakarta.servlet.http.HttpServletRequest;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.web.layout.ContentLanguage;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Carries out the API's POSTs that are no action on a resource, once for each {@code Idempotency-Key}. Check who may
 * call the route first, since a repeat does not run the work again.
 */
@Component
public class ApiPosts {
    /** A receipt's location ends in this and a language if its answer is translated. */
    private static final String IN_LANGUAGE = "?lang=";

    private final RequestReader requestReader;
    private final IdempotencyKeys keys;

    ApiPosts(RequestReader requestReader, IdempotencyKeys keys) {
        this.requestReader = requestReader;
        this.keys = keys;
    }

    /** Does the work in one write with its receipt. */
    public <T> JsonAnswer<T> change(Actor actor, HttpServletRequest request, Function<FormData, T> work) {
        try (Submission input = requestReader.open()) {
            requestReader.read(request, input);
            return inWrite(actor, request, input, () -> work.apply(input.formData()));
        }
    }

    /** For a route that takes no input, and leaves any body unread. */
    public <T> JsonAnswer<T> changeWithoutInput(Actor actor, HttpServletRequest request, Supplier<T> work) {
        try (Submission none = requestReader.open()) {
            return inWrite(actor, request, none, work);
        }
    }

    /** Does the work outside the writer's lock. It must change nothing, or be harmless to do twice. */
    public <T> JsonAnswer<T> compute(Actor actor, HttpServletRequest request, Function<FormData, T> work) {
        try (Submission input = requestReader.open()) {
            requestReader.read(request, input);
            return compute(actor, request, input.formData().content(), () -> work.apply(input.formData()));
        }
    }

    /** @param content the body, for a route that has read it itself */
    public <T> JsonAnswer<T> compute(Actor actor, HttpServletRequest request, String content, Supplier<T> work) {
        return answer(
                request,
                work,
                first -> keys.onceOutsideWrite(
                        actor, IdempotencyKey.inHeader(request), request.getRequestURI(), content, first));
    }

    private <T> JsonAnswer<T> inWrite(Actor actor, HttpServletRequest request, Submission input, Supplier<T> work) {
        return answer(
                request,
                work,
                first -> keys.once(actor, IdempotencyKey.inHeader(request), request.getRequestURI(), input, first));
    }

    /** @param once gives the receipt of an earlier request, or else runs what it is handed */
    private static <T> JsonAnswer<T> answer(
            HttpServletRequest request, Supplier<T> work, Function<Supplier<StoredResponse>, StoredResponse> once) {
        AtomicBoolean ran = new AtomicBoolean();
        StoredResponse stored = once.apply(() -> {
            ran.set(true);
            String json = Json.MAPPER.writeValueAsString(work.get());
            String language = ContentLanguage.of(request)
                    .map(used -> IN_LANGUAGE + used.tag())
                    .orElse("");
            return new StoredResponse(HttpStatus.OK.value(), request.getRequestURI() + language, 0, json);
        });
        int at = stored.location().indexOf(IN_LANGUAGE);
        if (at >= 0) {
            Language.find(stored.location().substring(at + IN_LANGUAGE.length()))
                    .ifPresent(used -> ContentLanguage.note(request, used));
        }
        return new JsonAnswer<>(stored.body(), !ran.get());
    }
}
