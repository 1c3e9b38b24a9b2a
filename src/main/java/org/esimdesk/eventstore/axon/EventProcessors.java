package org.esimdesk.eventstore.axon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.axonframework.eventhandling.EventBus;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventBus;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.SubscribingEventProcessor;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.views.Projection;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/**
 * Carries recorded events to the beans that have {@code @EventHandler} methods. Both of Axon's processors are
 * subscribing ones: they run on the command's thread and in its transaction, so a handler that fails fails the command.
 * The {@link Projection}s go first. The other handlers, which send notices and commands, never hear a rebuild.
 */
@Component
public class EventProcessors {
    private final Supplier<EventBus> live;
    private final Supplier<EventBus> replayed;

    /** While handlers run, the commands that they have sent. The writer's lock guards it. */
    private @Nullable List<Runnable> followUps;

    /** The handlers are found at first use, since they depend on the store themselves. */
    EventProcessors(ListableBeanFactory beans) {
        this.live = SingletonSupplier.of(() -> {
            EventBus bus = SimpleEventBus.builder().build();
            subscribe("views", bus, handlers(beans, Projection.class::isAssignableFrom));
            subscribe("reactions", bus, handlers(beans, type -> !Projection.class.isAssignableFrom(type)));
            return bus;
        });
        this.replayed = SingletonSupplier.of(() -> {
            EventBus bus = SimpleEventBus.builder().build();
            subscribe("views", bus, handlers(beans, Projection.class::isAssignableFrom));
            return bus;
        });
    }

    public void publish(StateChange<?> change) {
        List<Runnable> sent = new ArrayList<>();
        followUps = sent;
        try {
            live.get().publish(messages(change));
        } finally {
            followUps = null;
        }
        sent.forEach(Runnable::run);
    }

    /** To the projections alone. */
    public void replay(StateChange<?> change) {
        replayed.get().publish(messages(change));
    }

    /**
     * Holds back a command that a handler sends until every handler has had the present events, and says whether it
     * did. Inside the handler's unit of work, Axon would put off appending that command's events.
     */
    public boolean holdBack(Runnable command) {
        return followUps != null && followUps.add(command);
    }

    private static List<EventMessage<Object>> messages(StateChange<?> change) {
        List<EventMessage<Object>> messages = new ArrayList<>();
        for (RecordedEvent<?> recorded : change.events()) {
            Map<String, Object> metaData = new HashMap<>(
                    Map.of(StreamAggregate.METADATA, recorded.metadata(), HandlerParameters.RECORDED, recorded));
            if (messages.size() == change.events().size() - 1) {
                metaData.put(HandlerParameters.CHANGE, change);
            }
            messages.add(new GenericDomainEventMessage<>(
                    change.type().name(),
                    recorded.stream(),
                    recorded.version() - 1,
                    recorded.event(),
                    metaData,
                    recorded.stream() + "/" + recorded.version(),
                    recorded.metadata().recordedAt()));
        }
        return messages;
    }

    private static void subscribe(String name, EventBus bus, List<Object> handlers) {
        SubscribingEventProcessor.builder()
                .name(name)
                .messageSource(bus)
                .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                        .eventHandlers(handlers)
                        // Axon's default is to log the failure and go on.
                        .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                        .build())
                .build()
                .start();
    }

    /** In the order of their class names, so that what follows from a command is recorded in the same order everywhere. */
    private static List<Object> handlers(ListableBeanFactory beans, Predicate<Class<?>> wanted) {
        return Arrays.stream(beans.getBeanDefinitionNames())
                .filter(name -> {
                    Class<?> type = beans.getType(name, false);
                    return type != null && handlesEvents(type) && wanted.test(type);
                })
                .map(beans::getBean)
                .sorted(Comparator.comparing(bean -> bean.getClass().getName()))
                .toList();
    }

    private static boolean handlesEvents(Class<?> type) {
        return type.getName().startsWith("org.esimdesk.")
                && Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(method -> method.isAnnotationPresent(EventHandler.class));
    }
}
