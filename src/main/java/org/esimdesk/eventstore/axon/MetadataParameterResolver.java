package org.esimdesk.eventstore.axon;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.annotation.ParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.esimdesk.eventstore.events.EventMetadata;
import org.jspecify.annotations.Nullable;

/** Lets a handler take the message's {@link EventMetadata}. Axon finds it through {@code META-INF/services}. */
public final class MetadataParameterResolver implements ParameterResolverFactory, ParameterResolver<EventMetadata> {

    @Override
    public @Nullable ParameterResolver<EventMetadata> createInstance(
            Executable handler, Parameter[] parameters, int index) {
        return parameters[index].getType() == EventMetadata.class ? this : null;
    }

    @Override
    public EventMetadata resolveParameterValue(Message<?> message) {
        return (EventMetadata) requireNonNull(message.getMetaData().get(StreamAggregate.METADATA));
    }

    @Override
    public boolean matches(Message<?> message) {
        return true;
    }
}
