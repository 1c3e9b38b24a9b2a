package org.esimdesk.desks;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.fields.Names;
import org.esimdesk.forms.Offers;
import org.esimdesk.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be done to a record, by form or by API.
 *
 * @param guard refuses unless the action is open to this attempt; it also decides whether the action is offered
 * @param effect sends the commands, and may return a secret to be shown once
 * @param current for an amendment, the values that the form starts from and that an API call changes
 */
public record Action<S, I extends Record>(
        String name,
        Class<I> input,
        Consumer<Attempt<S>> guard,
        BiFunction<Attempt<S>, I, Optional<String>> effect,
        @Nullable Function<Attempt<S>, I> current,
        Function<Attempt<S>, Offers> offers,
        Set<Trait> traits) {

    public enum Trait {
        /** It takes {@code occurredAt}, for what was done before it was entered. */
        DATED,
        /** It can be entered from the letter of a party that has no accounts. */
        RECORDABLE,
        /** It leaves the record itself alone, so a form need not be of the latest version. */
        ASIDE
    }

    /** Named after its input: {@code TakeMeasure} is {@code take-measure}. */
    public static <S, I extends Record> Action<S, I> of(
            Class<I> input, Consumer<Attempt<S>> guard, BiConsumer<Attempt<S>, I> effect) {
        return disclosing(input, guard, (attempt, entered) -> {
            effect.accept(attempt, entered);
            return Optional.empty();
        });
    }

    public static <S, I extends Record> Action<S, I> disclosing(
            Class<I> input, Consumer<Attempt<S>> guard, BiFunction<Attempt<S>, I, Optional<String>> effect) {
        String name = Names.kebab(input.getSimpleName());
        return new Action<>(name, input, guard, effect, null, attempt -> Offers.NONE, Set.of());
    }

    public Action<S, I> amending(Function<Attempt<S>, I> values) {
        return new Action<>(name, input, guard, effect, values, offers, traits);
    }

    public Action<S, I> offering(Function<Attempt<S>, Offers> offered) {
        return new Action<>(name, input, guard, effect, current, offered, traits);
    }

    public Action<S, I> with(Trait... more) {
        Set<Trait> all = Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
        return new Action<>(name, input, guard, effect, current, offers, all);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    Entries initial(Attempt<S> attempt, Dialect dialect) {
        return current == null ? new Entries() : Entries.of(current.apply(attempt), dialect);
    }

    Optional<Refusal> refusal(Attempt<S> attempt) {
        try {
            attempt.actor().checkMayChange();
            guard.accept(attempt);
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal);
        }
    }
}
