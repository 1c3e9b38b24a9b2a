package org.esimdesk.shared.fields;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads entries into records, and collects what is wrong with every field rather than stopping at the first. */
public final class Binder {
    private static final ClassValue<Constructor<?>> CANONICAL = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                Constructor<?> canonical = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
                canonical.setAccessible(true);
                return canonical;
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private static final int MOST_ERRORS = 100;

    private final FormData formData;
    private final InputFormat format;
    private final List<FieldError> errors = new ArrayList<>();
    private final Set<String> known = new HashSet<>();
    private final Map<String, Object> readings = new HashMap<>();

    public Binder(FormData formData, InputFormat format) {
        this.formData = formData;
        this.format = format;
    }

    /** Reads entries that hold one record and nothing else, or refuses them. */
    public static <R extends Record> R bind(Class<R> type, FormData formData, InputFormat format) {
        Binder binder = new Binder(formData, format);
        Optional<R> bound = binder.read(type);
        binder.finish();
        return bound.orElseThrow();
    }

    /** Empty if a field of this record is wrong. */
    public <R extends Record> Optional<R> read(Class<R> type) {
        return Optional.ofNullable(type.cast(record(type, "")));
    }

    /** Refuses if any field was wrong, or if the entries hold one that no record took: it would be lost. */
    public void finish() {
        for (String name : formData.names()) {
            if (errors.size() >= MOST_ERRORS) {
                break;
            }
            if (!known.contains(name) && (!formData.texts(name).isEmpty() || formData.file(name) != null)) {
                note("", Refusal.invalid(name.substring(0, Math.min(name.length(), Limits.LINE)), "unknown-field"));
            }
        }
        if (!errors.isEmpty()) {
            throw Refusal.invalid(errors.subList(0, Math.min(errors.size(), MOST_ERRORS)));
        }
    }

    public List<FieldError> errors() {
        return List.copyOf(errors);
    }

    /** How the field at a path was understood, if it was. */
    public @Nullable Object reading(String path) {
        return readings.get(path);
    }

    private @Nullable Object record(Class<?> type, String path) {
        int errorsBefore = errors.size();
        List<Field> fields = Field.of(type);
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            String fieldPath = fields.get(i).path(path);
            known.add(fieldPath);
            try {
                values[i] = value(fields.get(i), fieldPath);
            } catch (Refusal refusal) {
                note(fieldPath, refusal);
            }
        }
        if (errors.size() > errorsBefore) {
            return null;
        }
        try {
            Object record = construct(type, values);
            if (record instanceof Checked checked) {
                checked.check();
            }
            return record;
        } catch (Refusal refusal) {
            note(path, refusal);
            return null;
        }
    }

    private @Nullable Object value(Field field, String path) {
        if (field.kind() == ValueKind.GROUP) {
            return group(field, path);
        }
        if (field.kind() == ValueKind.FILE && formData.file(path) != null) {
            return formData.file(path);
        }
        List<String> texts = field.list() ? items(field, path) : formData.texts(path);
        checkCount(field, texts.size());
        List<Object> values =
                texts.stream().map(text -> format.read(field, text)).distinct().toList();
        if (values.isEmpty() && !field.list()) {
            boolean unticked = field.kind() == ValueKind.FLAG && !field.nullable();
            return unticked ? Boolean.FALSE : null;
        }
        Object value = field.list() ? values : values.get(0);
        readings.put(path, value);
        return value;
    }

    private @Nullable Object group(Field field, String path) {
        if (!field.inline() && !formData.texts(path).isEmpty()) {
            throw Refusal.unreadable("not-a-group");
        }
        if (!field.list()) {
            return field.nullable() && !formData.anyUnder(path) ? null : record(field.type(), path);
        }
        List<String> rows =
                formData.rows(path).stream().filter(formData::anyUnder).toList();
        if (rows.size() > field.max()) {
            // Its rows are not read, but they are not unknown either.
            formData.names().stream()
                    .filter(name -> name.startsWith(path + "["))
                    .forEach(known::add);
        }
        checkCount(field, rows.size());
        return rows.stream()
                .map(row -> record(field.type(), row))
                .filter(Objects::nonNull)
                .toList();
    }

    /** People put a list's items on lines of their own, and parties after commas too. */
    private List<String> items(Field field, String path) {
        String separators = field.kind() == ValueKind.TEXT ? "\\R" : "\\R|[,;،؛]";
        return formData.texts(path).stream()
                .flatMap(text -> format.typed() ? Arrays.stream(text.split(separators, -1)) : Stream.of(text))
                .filter(text -> !text.isBlank())
                .toList();
    }

    private static void checkCount(Field field, int count) {
        if (count == 0 && field.required()) {
            throw Refusal.unreadable("required");
        }
        int most = field.list() ? (int) field.max() : 1;
        if (count > most) {
            throw Refusal.unreadable("too-many-items", most);
        }
    }

    private void note(String path, Refusal refusal) {
        refusal.errors().forEach(error -> errors.add(error.within(path)));
    }

    private static Object construct(Class<?> type, @Nullable Object[] values) {
        try {
            return CANONICAL.get(type).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
