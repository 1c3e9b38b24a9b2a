package org.esimdesk.registers;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** A value over time. A change replaces all that was said of the time from its instant on, so a back-dated one overrules later steps. */
public record Timeline<T>(List<Step<T>> steps) {
    public record Step<T>(Instant from, T value) {}

    public static <T> Timeline<T> always(T value) {
        return new Timeline<>(List.of(new Step<>(Instant.MIN, value)));
    }

    public Timeline<T> from(Instant when, T value) {
        return new Timeline<>(Stream.concat(
                        steps.stream().filter(step -> step.from.isBefore(when)), Stream.of(new Step<>(when, value)))
                .toList());
    }

    public T latest() {
        return steps.get(steps.size() - 1).value;
    }

    public T at(Instant when) {
        T value = steps.get(0).value;
        for (Step<T> step : steps) {
            value = step.from.isAfter(when) ? value : step.value;
        }
        return value;
    }

    /** The instants at which it takes a new value. */
    public Stream<Instant> changes() {
        return steps.stream().skip(1).map(Step::from);
    }
}
