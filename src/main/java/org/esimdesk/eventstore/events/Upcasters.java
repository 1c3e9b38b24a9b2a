package org.esimdesk.eventstore.events;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import tools.jackson.databind.node.ObjectNode;

/** On an event whose JSON has changed since it was released. Each step makes the next version out of the one before. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Upcasters {
    Class<? extends Upcaster>[] value();

    /** Runs whenever an older event is read. The stored bytes stay as they are. */
    @FunctionalInterface
    interface Upcaster {
        void apply(ObjectNode json);
    }
}
