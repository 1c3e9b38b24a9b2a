package org.esimdesk.desks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Writer;
import org.springframework.stereotype.Component;

/** Carries out actions, the same way for a form and for the API. */
@Component
public class Acts {

    /** Where several refusals apply, the first of these is given. */
    private static final List<Refusal.Kind> PRECEDENCE = List.of(
            Refusal.Kind.NOT_FOUND,
            Refusal.Kind.FORBIDDEN,
            Refusal.Kind.STALE,
            Refusal.Kind.CONFLICT,
            Refusal.Kind.INVALID);

    private final Writer writer;

    Acts(Writer writer) {
        this.writer = writer;
    }

    public <I extends Record> Outcome create(Creation<I> creation, Actor actor, Entries entries, Dialect dialect) {
        return writer.write(() -> {
            checkMayCreate(creation, actor);
            Stamp stamp = Stamp.of(actor, writer.now());
            boolean letter = Circumstances.fromLetter(entries);
            return Circumstances.read(
                    creation.input(),
                    false,
                    new Binder(entries, dialect),
                    letter
                            ? stamp.forParty(creation.recordFor(actor, entries.text(Circumstances.ON_BEHALF_OF)))
                            : stamp,
                    letter,
                    (input, complete) -> creation.create(actor, input, complete));
        });
    }

    /** As a program would: with exact values, only the changed ones in an amendment, and on whatever version there is. */
    public <S> Outcome perform(Desk<S> desk, String action, Actor actor, String id, Entries entries) {
        return perform(desk, desk.action(action), actor, id, new Request(entries, Dialect.PROGRAM, version -> true));
    }

    /** @param expected accepts the versions of the record on which the caller meant to act */
    record Request(Entries entries, Dialect dialect, LongPredicate expected) {}

    <S, I extends Record> Outcome perform(Desk<S> desk, Action<S, I> action, Actor actor, String id, Request request) {
        return writer.write(() -> {
            Attempt<S> attempt = attempt(desk, action, desk.open(actor, id), request.entries());
            List<Refusal> refusals = new ArrayList<>();
            action.refusal(attempt).ifPresent(refusals::add);
            if (!request.expected().test(attempt.seen().version())) {
                refusals.add(Refusal.of(Refusal.Kind.STALE, "stale"));
            }
            // It runs even if already refused, since its input may earn a refusal that comes first. All is rolled back.
            try {
                Optional<String> secret = run(action, attempt, request);
                if (refusals.isEmpty()) {
                    return new Outcome(id, secret.orElse(null));
                }
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
            throw Collections.min(refusals, Comparator.comparing(refusal -> PRECEDENCE.indexOf(refusal.kind())));
        });
    }

    public static void checkMayCreate(Creation<?> creation, Actor actor) {
        actor.checkMayChange();
        creation.guard(actor);
    }

    /** The actor's own attempt, or the one that it makes for the party that the entries name. */
    static <S> Attempt<S> attempt(Desk<S> desk, Action<S, ?> action, Attempt<S> own, Entries entries) {
        own.actor().checkMayChange();
        if (!Circumstances.fromLetter(entries)) {
            return own;
        }
        Party party = desk.recordFor(own, entries.text(Circumstances.ON_BEHALF_OF));
        if (!action.is(Action.Trait.RECORDABLE)) {
            throw Refusal.forbidden("not-recordable");
        }
        return own.stamped(own.stamp().forParty(party));
    }

    private static <S, I extends Record> Optional<String> run(
            Action<S, I> action, Attempt<S> attempt, Request request) {
        Optional<Refusal> barred = action.refusal(attempt).filter(refusal -> refusal.kind() == Refusal.Kind.FORBIDDEN);
        if (barred.isPresent()) {
            throw barred.get();
        }
        // A form sends every field; a program sends only what changes.
        Entries entries = request.dialect().typed()
                ? request.entries()
                : action.initial(attempt, request.dialect()).patchedBy(request.entries());
        return Circumstances.read(
                action.input(),
                action.is(Action.Trait.DATED),
                new Binder(entries, request.dialect()),
                attempt.stamp(),
                Circumstances.fromLetter(entries),
                (input, stamp) -> action.effect().apply(attempt.stamped(stamp), input));
    }
}
