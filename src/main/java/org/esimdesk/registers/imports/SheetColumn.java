package org.esimdesk.registers.imports;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.i18n.Messages;
import org.jspecify.annotations.Nullable;

/**
 * One field of a register's form, as a column.
 *
 * @param path the field's name in the form
 * @param reader takes its value from the form's record
 */
record SheetColumn(String path, Field field, Function<Object, @Nullable Object> reader) {

    static List<SheetColumn> of(Class<?> form) {
        return within(form, "", record -> record).toList();
    }

    private static Stream<SheetColumn> within(Class<?> type, String parent, Function<Object, @Nullable Object> holder) {
        return Field.of(type).stream().flatMap(field -> {
            Function<Object, @Nullable Object> reader = record -> field.valueIn(requireNonNull(holder.apply(record)));
            return field.shownWhole()
                    ? Stream.of(new SheetColumn(field.path(parent), field, reader))
                    : within(field.type(), field.path(parent), reader);
        });
    }

    /** The key of its heading. */
    String label() {
        String own = "field." + field.qualifiedName();
        return Messages.ENGLISH.has(own) ? own : "field." + field.name();
    }

    @Nullable
    Object valueIn(Record form) {
        return reader.apply(form);
    }

    /** Whether an entry's name, such as {@code ranges[0].fromMhz}, belongs to this column. */
    boolean holds(String name) {
        return name.equals(path) || name.startsWith(path + "[");
    }
}
