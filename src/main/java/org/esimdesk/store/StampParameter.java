package org.esimdesk.store;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.annotation.ParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.jspecify.annotations.Nullable;

/** Lets a handler take the message's {@link Stamp}. Axon finds it through {@code META-INF/services}. */
public final class StampParameter implements ParameterResolverFactory, ParameterResolver<Stamp> {

    @Override
    public @Nullable ParameterResolver<Stamp> createInstance(Executable handler, Parameter[] parameters, int index) {
        return parameters[index].getType() == Stamp.class ? this : null;
    }

    @Override
    public Stamp resolveParameterValue(Message<?> message) {
        return (Stamp) requireNonNull(message.getMetaData().get(StreamAggregate.STAMP));
    }

    @Override
    public boolean matches(Message<?> message) {
        return true;
    }
}
