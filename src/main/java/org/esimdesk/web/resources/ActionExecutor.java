package org.esimdesk.web.resources;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.stereotype.Component;

/** Carries out actions, the same way for a form and for the API. The caller opens the write, and rolls it back at a refusal. */
@Component
public class ActionExecutor {

    /** Where several refusals apply, the first of these is given. */
    private static final List<Refusal.Kind> PRECEDENCE = List.of(
            Refusal.Kind.NOT_FOUND,
            Refusal.Kind.FORBIDDEN,
            Refusal.Kind.STALE,
            Refusal.Kind.CONFLICT,
            Refusal.Kind.INVALID);

    private final StoreWriter writer;

    ActionExecutor(StoreWriter writer) {
        this.writer = writer;
    }

    public <I extends Record> ActionResult create(
            CreateAction<I> action, Actor actor, FormData formData, InputFormat format) {
        checkMayCreate(action, actor);
        EventMetadata own = EventMetadata.of(actor, writer.now());
        EventMetadata metadata = MetadataFields.fromLetter(formData)
                ? own.forParty(action.recordFor(actor, formData.text(MetadataFields.ON_BEHALF_OF)))
                : own;
        MetadataFields.BoundInput<I> bound = MetadataFields.bind(action.input(), false, formData, format, metadata);
        return action.create(actor, bound.input(), bound.metadata());
    }

    /** For imports and the demo. Values are exact, as by the API; an amendment gives only what changes; any version will do. */
    public <S> ActionResult perform(Resource<S> resource, String action, Actor actor, String id, FormData formData) {
        return perform(
                resource,
                resource.action(action),
                actor,
                id,
                new Request(formData, InputFormat.PROGRAM, version -> true));
    }

    /** @param expected accepts the versions of the record on which the caller meant to act */
    record Request(FormData formData, InputFormat format, LongPredicate expected) {}

    <S, I extends Record> ActionResult perform(
            Resource<S> resource, Action<S, I> action, Actor actor, String id, Request request) {
        writer.checkWriting();
        RecordContext<S> context = context(resource, action, resource.open(actor, id), request.formData());
        List<Refusal> refusals = new ArrayList<>();
        action.refusal(context).ifPresent(refusals::add);
        if (!request.expected().test(context.seen().version())) {
            refusals.add(Refusal.of(Refusal.Kind.STALE, "stale"));
        }
        // It runs even if already refused, since its input may earn a refusal that comes first. All is rolled back.
        try {
            Optional<String> secret = run(action, context, request);
            if (refusals.isEmpty()) {
                return new ActionResult(id, secret.orElse(null));
            }
        } catch (Refusal refusal) {
            refusals.add(refusal);
        }
        throw Collections.min(refusals, Comparator.comparing(refusal -> PRECEDENCE.indexOf(refusal.kind())));
    }

    public static void checkMayCreate(CreateAction<?> createAction, Actor actor) {
        actor.checkMayChange();
        createAction.guard(actor);
    }

    /** The context of the act: the user's own, or that of the party which {@code onBehalfOf} names. */
    static <S> RecordContext<S> context(
            Resource<S> resource, Action<S, ?> action, RecordContext<S> own, FormData formData) {
        own.actor().checkMayChange();
        if (!MetadataFields.fromLetter(formData)) {
            return own;
        }
        Party party = resource.recordFor(own, formData.text(MetadataFields.ON_BEHALF_OF));
        if (!action.is(Action.Trait.RECORDABLE)) {
            throw Refusal.forbidden("not-recordable");
        }
        return own.with(own.metadata().forParty(party));
    }

    private static <S, I extends Record> Optional<String> run(
            Action<S, I> action, RecordContext<S> context, Request request) {
        Optional<Refusal> barred = action.refusal(context).filter(refusal -> refusal.kind() == Refusal.Kind.FORBIDDEN);
        if (barred.isPresent()) {
            throw barred.get();
        }
        // A form sends every field; a program sends only what changes.
        FormData formData = request.format().typed()
                ? request.formData()
                : action.initial(context, request.format()).patchedBy(request.formData());
        MetadataFields.BoundInput<I> bound = MetadataFields.bind(
                action.input(), action.is(Action.Trait.DATED), formData, request.format(), context.metadata());
        return action.effect().apply(context.with(bound.metadata()), bound.input());
    }
}
