package org.esimdesk.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Events under their stable stored names. No class name reaches the database. */
@Component
public class EventCodec {

    /** The version of every event's JSON. A changed event gets the next, and a step here that reads the older. */
    static final String VERSION = "1";

    private static final JsonMapper STORED = Json.MAPPER
            .rebuild()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private final Map<String, Class<?>> classes = new TreeMap<>();
    private final Map<Class<?>, String> names = new HashMap<>();

    public EventCodec(List<StreamType<?, ?>> types) {
        for (StreamType<?, ?> type : types) {
            for (Class<?> event : type.events().getPermittedSubclasses()) {
                classes.put(type.storedName(event), event);
                names.put(event, type.storedName(event));
            }
        }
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

    public Object readEvent(String name, byte[] payload) {
        return STORED.readValue(payload, type(name));
    }

    public Stamp readStamp(byte[] stamp) {
        return STORED.readValue(stamp, Stamp.class);
    }
}
