package org.esimdesk.web.resources;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be done to a record, by form or by API.
 *
 * @param guard gives a refusal unless this user may do it now, and so also decides whether the action is offered
 * @param effect sends the commands, and may return a secret to be shown once
 * @param current for an amendment, the values that the form starts from and that an API call changes
 */
public record Action<S, I extends Record>(
        String name,
        Class<I> input,
        Function<RecordContext<S>, Optional<Refusal>> guard,
        BiFunction<RecordContext<S>, I, Optional<String>> effect,
        @Nullable Function<RecordContext<S>, I> current,
        Function<RecordContext<S>, FormOptions> options,
        Set<Trait> traits) {

    public enum Trait {
        /** It takes {@code occurredAt}, for what was done before it was entered. */
        DATED,
        /** It can be entered from the letter of a party that has no accounts. */
        RECORDABLE,
        /** It leaves the record itself alone, as a note does, so its form is still good after others have acted. */
        ANY_VERSION
    }

    /** Named after its input: {@code TakeMeasure} is {@code take-measure}. The guard throws its refusal. */
    public static <S, I extends Record> Action<S, I> of(
            Class<I> input, Consumer<RecordContext<S>> guard, BiConsumer<RecordContext<S>, I> effect) {
        return unless(input, catching(guard), effect);
    }

    /** The same, with a guard that returns its refusal. */
    public static <S, I extends Record> Action<S, I> unless(
            Class<I> input,
            Function<RecordContext<S>, Optional<Refusal>> guard,
            BiConsumer<RecordContext<S>, I> effect) {
        return named(input, guard, (context, entered) -> {
            effect.accept(context, entered);
            return Optional.empty();
        });
    }

    /** For an effect that returns a secret, which is shown once. */
    public static <S, I extends Record> Action<S, I> disclosing(
            Class<I> input,
            Consumer<RecordContext<S>> guard,
            BiFunction<RecordContext<S>, I, Optional<String>> effect) {
        return named(input, catching(guard), effect);
    }

    public Action<S, I> amending(Function<RecordContext<S>, I> values) {
        return new Action<>(name, input, guard, effect, values, options, traits);
    }

    public Action<S, I> offering(Function<RecordContext<S>, FormOptions> offered) {
        return new Action<>(name, input, guard, effect, current, offered, traits);
    }

    public Action<S, I> with(Trait... more) {
        Set<Trait> all = Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
        return new Action<>(name, input, guard, effect, current, options, all);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    FormData initial(RecordContext<S> context, InputFormat format) {
        return current == null ? new FormData() : FormData.of(current.apply(context), format);
    }

    Optional<Refusal> refusal(RecordContext<S> context) {
        return context.actor().mayChange()
                ? guard.apply(context)
                : Action.<S>catching(reader -> reader.actor().checkMayChange()).apply(context);
    }

    private static <S, I extends Record> Action<S, I> named(
            Class<I> input,
            Function<RecordContext<S>, Optional<Refusal>> guard,
            BiFunction<RecordContext<S>, I, Optional<String>> effect) {
        return new Action<>(
                Names.kebab(input.getSimpleName()), input, guard, effect, null, context -> FormOptions.NONE, Set.of());
    }

    private static <S> Function<RecordContext<S>, Optional<Refusal>> catching(Consumer<RecordContext<S>> guard) {
        return context -> {
            try {
                guard.accept(context);
                return Optional.empty();
            } catch (Refusal refusal) {
                return Optional.of(refusal);
            }
        };
    }
}
