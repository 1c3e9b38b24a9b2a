package org.esimdesk.web.resources;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.web.layout.Task;
import org.jspecify.annotations.Nullable;

/**
 * Which of a resource's records stand on the home page, and as what.
 *
 * @param sort which come first, if there are more than {@link Task#MOST}; absent for the list's usual order
 */
public record TaskQuery<S>(Condition which, @Nullable Sort sort, Function<List<S>, Stream<Task>> tasks) {
    /** One task for each record. */
    public static <S> TaskQuery<S> each(Condition which, Function<S, Task> task) {
        return new TaskQuery<>(which, null, records -> records.stream().map(task));
    }

    public TaskQuery<S> by(Sort order) {
        return new TaskQuery<>(which, order, tasks);
    }
}
