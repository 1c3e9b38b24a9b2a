package org.esimdesk.cases.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changed copies of the immutable lists in a case's state. */
public final class ImmutableLists {
    private ImmutableLists() {}

    public static <T> List<T> plus(List<T> items, T more) {
        return Stream.concat(items.stream(), Stream.of(more)).toList();
    }

    public static <T> List<T> union(List<T> items, List<T> more) {
        return Stream.concat(items.stream(), more.stream()).distinct().toList();
    }

    static <T> List<T> changing(List<T> items, Predicate<T> which, UnaryOperator<T> change) {
        return items.stream()
                .map(item -> which.test(item) ? change.apply(item) : item)
                .toList();
    }
}
