package org.esimdesk.eventstore.axon;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.jdbc.EventSchema;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.log.EventCodec;
import org.esimdesk.eventstore.log.EventLog;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/**
 * Axon's JDBC event store on our own table, inside the {@link StoreWriter}'s transaction. It is built by hand: Axon's
 * configuration modules would add streaming processors, and an update check that calls the vendor.
 */
@Configuration(proxyBeanMethods = false)
class AxonEventStore {

    private static final String DUPLICATE_KEY = "23505";

    private static final EventSchema SCHEMA = EventSchema.builder()
            .eventTable("event")
            .globalIndexColumn("log_index")
            .eventIdentifierColumn("log_index")
            .aggregateIdentifierColumn("stream")
            .sequenceNumberColumn("sequence_number")
            .typeColumn("stream_type")
            .timestampColumn("recorded_at")
            .payloadTypeColumn("event_type")
            .payloadRevisionColumn("event_version")
            .payloadColumn("payload")
            .metaDataColumn("stamp")
            .build();

    @Bean
    EventCodec eventCodec(List<StreamAggregate<?, ?>> aggregates) {
        return new EventCodec(
                aggregates.stream().<StreamType<?, ?>>map(StreamAggregate::type).toList());
    }

    @Bean(destroyMethod = "shutDown")
    EmbeddedEventStore eventStore(DataSource dataSource, EventCodec codec, EventLog log) {
        AxonSerializer serializer = new AxonSerializer(codec);
        JdbcEventStorageEngine engine = JdbcEventStorageEngine.builder()
                .connectionProvider(new TransactionAwareDataSourceProxy(dataSource)::getConnection)
                .transactionManager(NoTransactionManager.instance())
                .schema(SCHEMA)
                .eventSerializer(serializer)
                .snapshotSerializer(serializer)
                .persistenceExceptionResolver(
                        failure -> failure instanceof SQLException sql && DUPLICATE_KEY.equals(sql.getSQLState()))
                .appendEvents((connection, schema, dataType, events, unused, timestamps) -> log.append(
                        connection,
                        events.stream().map(AxonEventStore::recorded).toList()))
                .build();
        return EmbeddedEventStore.builder()
                .storageEngine(engine)
                .optimizeEventConsumption(false)
                .build();
    }

    private static RecordedEvent<Object> recorded(EventMessage<?> message) {
        DomainEventMessage<?> event = (DomainEventMessage<?>) message;
        EventMetadata metadata =
                (EventMetadata) requireNonNull(event.getMetaData().get(StreamAggregate.METADATA));
        return new RecordedEvent<>(
                event.getAggregateIdentifier(), event.getSequenceNumber() + 1, metadata, event.getPayload());
    }
}
