package org.esimdesk.eventstore.events;

import org.esimdesk.shared.fields.Names;
import org.jspecify.annotations.Nullable;

/**
 * One kind of aggregate, as its events define it. Its state is an immutable value folded from them, so the aggregate,
 * the pages and any past state all come from the same code.
 *
 * @param name the stored name, which also begins the stored name of each of its events
 * @param events a sealed interface of records
 */
public record StreamType<S, E>(String name, Class<E> events, Fold<S, E> fold) {
    /** Gives the state after an event. It never refuses, since the event has already happened. */
    @FunctionalInterface
    public interface Fold<S, E> {
        S after(@Nullable S before, RecordedEvent<E> recorded);
    }

    /** Such as {@code case.measure-taken}. */
    public String storedName(Class<?> event) {
        return name + "." + Names.kebab(event.getSimpleName());
    }
}
