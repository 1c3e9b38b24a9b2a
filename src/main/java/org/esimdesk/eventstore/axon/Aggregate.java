package org.esimdesk.eventstore.axon;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.stereotype.Component;

/**
 * Marks a {@link StreamAggregate}, as Axon's own annotation does where Axon configures itself. The bean only makes the
 * class and its events known: Axon makes a new instance for each command.
 */
@Component
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Aggregate {}
