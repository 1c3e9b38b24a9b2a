package org.esimdesk.testing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.modelling.command.MetaDataCommandTargetResolver;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.axonframework.test.matchers.Matchers;
import org.esimdesk.eventstore.axon.Aggregate;
import org.esimdesk.eventstore.axon.CommandDispatcher;
import org.esimdesk.eventstore.axon.StreamAggregate;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.beans.BeanUtils;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** Given, when, then for one aggregate: Axon's fixture, with the stamps that our commands and events carry. */
public final class Scenario<E> {
    /** The stream that every scenario is about; a command that starts one must name it. */
    public static final String ID = "the-stream";

    public static final Instant NOW = Instant.parse("2026-03-14T12:00:00Z");

    private static final Map<String, Class<?>> AGGREGATES = findAggregates();

    private final StreamType<?, E> type;
    private final List<Object> history = new ArrayList<>();

    private Scenario(StreamType<?, E> type) {
        this.type = type;
    }

    public static <E> Scenario<E> of(StreamType<?, E> type) {
        return new Scenario<>(type);
    }

    /** The stamp of an act that a party does at {@link #NOW}. */
    public static EventMetadata by(Party party) {
        return new EventMetadata(NOW, NOW, "account-of-" + party.id(), "Somebody", party, null, null);
    }

    @SafeVarargs
    public final Scenario<E> given(EventMetadata metadata, E... events) {
        for (E event : events) {
            history.add(new GenericEventMessage<>(event, Map.of(StreamAggregate.METADATA, metadata)));
        }
        return this;
    }

    public Then when(EventMetadata metadata, Record command) {
        return new Then(new AggregateTestFixture<>(aggregateOf(type))
                .registerCommandTargetResolver(new MetaDataCommandTargetResolver(CommandDispatcher.TARGET))
                .given(history)
                .when(command, Map.of(CommandDispatcher.TARGET, ID, StreamAggregate.METADATA, metadata)));
    }

    private static Class<?> aggregateOf(StreamType<?, ?> type) {
        return AGGREGATES.get(type.name());
    }

    /** Found as the application finds them, without starting it. */
    private static Map<String, Class<?>> findAggregates() {
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Aggregate.class));
        return scanner.findCandidateComponents("org.esimdesk").stream()
                .map(bean -> (StreamAggregate<?, ?>)
                        BeanUtils.instantiateClass(ClassUtils.resolveClassName(bean.getBeanClassName(), null)))
                .collect(Collectors.toMap(aggregate -> aggregate.type().name(), Object::getClass));
    }

    /** What a command led to. */
    public record Then(ResultValidator<?> result) {
        public void thenRecorded(Object... events) {
            result.expectSuccessfulHandlerExecution().expectEvents(events);
        }

        /** @param code the refusal's own, or that of its first bad field */
        public void thenRefused(Refusal.Kind kind, String code) {
            result.expectException(Matchers.<Object>matches(failure -> failure instanceof Refusal refusal
                            && refusal.kind() == kind
                            && Refusals.code(refusal).equals(code)))
                    .expectNoEvents();
        }
    }
}
