package org.esimdesk.eventstore.events;

import java.util.List;
import java.util.function.Function;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.shared.fields.Names;
import org.jspecify.annotations.Nullable;

/**
 * One kind of aggregate. Its state is an immutable value folded from its events, and its view is a function of that
 * state, so the aggregate, the pages and any past state all come from the same code.
 *
 * @param name the stored name, which also begins the stored name of each of its events
 * @param events a sealed interface of records
 * @param rows the rows that a state puts in the view tables; see {@link ViewTables}
 */
public record StreamType<S, E>(
        String name,
        Class<E> events,
        Class<? extends StreamAggregate<S, E>> aggregate,
        Fold<S, E> fold,
        Function<S, List<Record>> rows) {

    /** Only assigns; it never refuses, since the event has already happened. */
    @FunctionalInterface
    public interface Fold<S, E> {
        S after(@Nullable S before, RecordedEvent<E> recorded);
    }

    /** Such as {@code case.measure-taken}. */
    public String storedName(Class<?> event) {
        return name + "." + Names.kebab(event.getSimpleName());
    }

    /** The view table with one row for each stream. */
    public String table() {
        return "view_" + Names.snake(name).replace('-', '_');
    }
}
