package org.esimdesk.eventstore.axon;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.Map;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.annotation.ParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StateChange;
import org.jspecify.annotations.Nullable;

/**
 * Lets a handler take the {@link EventMetadata}, and an event handler also the {@link RecordedEvent} or the
 * {@link StateChange}. Axon finds this class through {@code META-INF/services}.
 */
public final class HandlerParameters implements ParameterResolverFactory {
    static final String RECORDED = "recorded";
    static final String CHANGE = "change";

    private static final Map<Class<?>, String> KEYS = Map.of(
            EventMetadata.class, StreamAggregate.METADATA, RecordedEvent.class, RECORDED, StateChange.class, CHANGE);

    /** A handler is passed over for a message that does not carry what it takes. */
    private record FromMetaData(String key) implements ParameterResolver<Object> {
        @Override
        public Object resolveParameterValue(Message<?> message) {
            return requireNonNull(message.getMetaData().get(key));
        }

        @Override
        public boolean matches(Message<?> message) {
            return message.getMetaData().containsKey(key);
        }
    }

    @Override
    public @Nullable ParameterResolver<Object> createInstance(Executable handler, Parameter[] parameters, int index) {
        String key = KEYS.get(parameters[index].getType());
        return key == null ? null : new FromMetaData(key);
    }
}
