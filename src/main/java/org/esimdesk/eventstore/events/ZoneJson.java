package org.esimdesk.eventstore.events;

import java.time.ZoneId;
import java.time.ZoneOffset;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/** A time zone by its id, except that Java's "Z" goes by the name that people and other programs know. */
final class ZoneJson {
    private static final String UTC = "UTC";

    private ZoneJson() {}

    static JacksonModule module() {
        return new SimpleModule("zones")
                .addSerializer(ZoneId.class, new ZoneSerializer())
                .addDeserializer(ZoneId.class, new ZoneDeserializer());
    }

    private static final class ZoneSerializer extends ValueSerializer<ZoneId> {
        @Override
        public void serialize(ZoneId zone, JsonGenerator json, SerializationContext context) {
            json.writeString(zone.equals(ZoneOffset.UTC) ? UTC : zone.getId());
        }
    }

    private static final class ZoneDeserializer extends ValueDeserializer<ZoneId> {
        @Override
        public ZoneId deserialize(JsonParser json, DeserializationContext context) {
            String id = json.getString();
            return id.equals(UTC) ? ZoneOffset.UTC : ZoneId.of(id);
        }
    }
}
