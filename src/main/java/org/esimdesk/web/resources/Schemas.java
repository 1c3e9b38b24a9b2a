package org.esimdesk.web.resources;

import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.Set;
import java.util.TreeSet;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.i18n.Messages;

/** JSON schemas made from the same fields that read the input, so that the two cannot drift apart. */
final class Schemas {

    private final Messages messages = Messages.ENGLISH;
    private final boolean input;

    private Schemas(boolean input) {
        this.input = input;
    }

    static Schema<?> input(Class<?> record) {
        return new Schemas(true).object(record);
    }

    static Schema<?> output(Class<?> record) {
        return new Schemas(false).object(record);
    }

    static Schema<?> of(String type) {
        return new JsonSchema().types(Set.of(type));
    }

    static Schema<?> listOf(Schema<?> items) {
        return of("array").items(items);
    }

    /** Makes an object's fields optional, and those of the objects in it. */
    static Schema<?> optional(Schema<?> object) {
        object.setRequired(null);
        if (object.getProperties() != null) {
            object.getProperties().values().forEach(Schemas::optional);
        }
        return object;
    }

    /** Adds another object's fields, as optional ones. */
    static Schema<?> extend(Schema<?> object, Schema<?> more) {
        more.getProperties().forEach(object::addProperty);
        return object;
    }

    private Schema<?> object(Class<?> record) {
        Schema<?> object = of("object");
        addFields(object, record);
        return object;
    }

    private void addFields(Schema<?> object, Class<?> record) {
        for (Field field : Field.of(record)) {
            if (field.inline()) {
                addFields(object, field.type());
                continue;
            }
            Schema<?> schema =
                    field.list() ? listOf(field.nested() ? listOf(value(field)) : value(field)) : value(field);
            if (field.nullable()) {
                schema.setTypes(
                        new TreeSet<>(Set.of(schema.getTypes().iterator().next(), "null")));
            }
            if (input) {
                schema.setDescription(messages.show(field));
                schema.setMaxItems(field.list() ? Integer.valueOf((int) field.max()) : null);
            }
            object.addProperty(field.name(), schema);
            if (input && field.required()) {
                object.addRequiredItem(field.name());
            }
        }
    }

    private Schema<?> value(Field field) {
        return switch (field.kind()) {
            case TEXT -> input ? of("string").maxLength(field.maxLength()) : of("string");
            case FLAG -> of("boolean");
            case NUMBER -> ranged(of("number"), field);
            case WHOLE -> ranged(of("integer"), field);
            case FREQUENCY, BANDWIDTH, LATITUDE, LONGITUDE -> of("number");
            case INSTANT -> of("string").format("date-time");
            case DATE -> of("string").format("date");
            case ZONE, PARTY -> of("string");
            case TABLE -> listOf(listOf(of("number")).minItems(2).maxItems(2));
            case CHOICE -> choice(field);
            case FILE -> input ? file() : object(field.type());
            case GROUP -> object(field.type());
        };
    }

    private Schema<?> ranged(Schema<?> number, Field field) {
        return input
                ? number.minimum(BigDecimal.valueOf(field.min())).maximum(BigDecimal.valueOf(field.max()))
                : number;
    }

    private static Schema<?> choice(Field field) {
        JsonSchema choice = new JsonSchema();
        choice.addType("string");
        field.constants()
                .forEach(constant -> choice.addEnumItemObject(
                        Json.MAPPER.valueToTree(constant.label()).asString()));
        if (field.nullable()) {
            choice.addEnumItemObject(null);
        }
        return choice;
    }

    private static Schema<?> file() {
        return of("object").addProperty("name", of("string")).addProperty("base64", of("string"));
    }
}
