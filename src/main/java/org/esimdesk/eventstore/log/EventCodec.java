package org.esimdesk.eventstore.log;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.events.Upcasters;
import org.springframework.beans.BeanUtils;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Events under their stable stored names. No class name reaches the database. */
public class EventCodec {

    private static final JsonMapper STORED = Json.MAPPER
            .rebuild()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private final Map<String, StreamType<?, ?>> streamTypes = new HashMap<>();
    private final Map<String, Class<?>> classes = new TreeMap<>();
    private final Map<Class<?>, String> names = new HashMap<>();

    private final Map<String, List<Upcasters.Upcaster>> steps = new HashMap<>();

    public EventCodec(List<StreamType<?, ?>> types) {
        for (StreamType<?, ?> type : types) {
            streamTypes.put(type.name(), type);
            for (Class<?> event : type.events().getPermittedSubclasses()) {
                classes.put(type.storedName(event), event);
                names.put(event, type.storedName(event));
                steps.put(type.storedName(event), stepsOf(event));
            }
        }
    }

    public StreamType<?, ?> streamType(String name) {
        return requireNonNull(streamTypes.get(name), () -> "Unknown type of stream " + name);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(classes.keySet());
    }

    public String name(Class<?> event) {
        return requireNonNull(names.get(event), event::getName);
    }

    /** Fails on an unknown name, where Axon would pass over the event in silence. */
    public Class<?> type(String name) {
        return requireNonNull(classes.get(name), () -> "Unknown event type " + name);
    }

    public byte[] write(Object eventOrStamp) {
        return STORED.writeValueAsBytes(eventOrStamp);
    }

    /** The version in which an event is written now. */
    public String version(String name) {
        return String.valueOf(1 + steps(name).size());
    }

    public boolean knows(String name, String version) {
        return steps.containsKey(name)
                && IntStream.rangeClosed(1, 1 + steps(name).size())
                        .mapToObj(String::valueOf)
                        .anyMatch(version::equals);
    }

    public Object readEvent(String name, String version, byte[] payload) {
        List<Upcasters.Upcaster> due =
                steps(name).subList(Integer.parseInt(version) - 1, steps(name).size());
        if (due.isEmpty()) {
            return STORED.readValue(payload, type(name));
        }
        ObjectNode json = (ObjectNode) STORED.readTree(payload);
        due.forEach(step -> step.apply(json));
        return STORED.treeToValue(json, type(name));
    }

    public EventMetadata readMetadata(byte[] stamp) {
        return STORED.readValue(stamp, EventMetadata.class);
    }

    /** From a row of the table {@code event}. */
    <E> RecordedEvent<E> read(ResultSet row, Class<E> type) throws SQLException {
        Object event = readEvent(row.getString("event_type"), row.getString("event_version"), row.getBytes("payload"));
        return new RecordedEvent<>(
                row.getString("stream"),
                row.getLong("sequence_number") + 1,
                readMetadata(row.getBytes("stamp")),
                type.cast(event));
    }

    private List<Upcasters.Upcaster> steps(String name) {
        return requireNonNull(steps.get(name), () -> "Unknown event type " + name);
    }

    private static List<Upcasters.Upcaster> stepsOf(Class<?> event) {
        return Stream.ofNullable(event.getAnnotation(Upcasters.class))
                .flatMap(revised -> Arrays.stream(revised.value()))
                .<Upcasters.Upcaster>map(BeanUtils::instantiateClass)
                .toList();
    }
}
