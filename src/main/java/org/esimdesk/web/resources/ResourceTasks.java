package org.esimdesk.web.resources;

import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.layout.Task;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Every resource's part of the home page. One statement finds the records of all, and one more at most loads them. */
@Component
@Order(0)
class ResourceTasks implements Task.TaskSource {
    private record TaskPart<S>(Resource<S> resource, TaskQuery<S> query) {
        PageQuery page(Actor actor) {
            return resource.firstPage(
                    actor, query.which(), requireNonNullElseGet(query.sort(), resource::usualSort), Task.MOST);
        }

        Stream<Task> tasks(Actor actor, List<String> ids) {
            return query.tasks()
                    .apply(resource.shown(actor, ids).stream()
                            .map(Versioned::state)
                            .toList());
        }
    }

    private final List<Resource<?>> resources;
    private final Store store;

    ResourceTasks(List<Resource<?>> resources, Store store) {
        this.resources = resources;
        this.store = store;
    }

    @Override
    public List<Task> tasks(Actor actor) {
        List<TaskPart<?>> parts = resources.stream()
                .<TaskPart<?>>flatMap(resource -> parts(resource, actor))
                .toList();
        List<List<String>> ids = store.queries()
                .idsOfEach(parts.stream().map(part -> part.page(actor)).toList());
        for (int at = 0; at < parts.size(); at++) {
            store.streams().expect(parts.get(at).resource.stream(), ids.get(at));
        }
        return IntStream.range(0, parts.size())
                .boxed()
                .flatMap(at -> parts.get(at).tasks(actor, ids.get(at)))
                .toList();
    }

    private static <S> Stream<TaskPart<S>> parts(Resource<S> resource, Actor actor) {
        return resource.tasks(actor).stream().map(query -> new TaskPart<>(resource, query));
    }
}
