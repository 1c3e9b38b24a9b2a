package org.esimdesk.shared.fields;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.esimdesk.shared.parsing.Curves;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.values.Band;
import org.jspecify.annotations.Nullable;

/** One component of a record, seen as a field. */
public final class Field {

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents()).map(Field::new).toList();
        }
    };

    private final RecordComponent component;
    private final Method accessor;
    private final String name;
    private final Class<?> type;
    private final ValueKind kind;
    private final boolean nullable;

    private Field(RecordComponent component) {
        this.component = component;
        this.accessor = component.getAccessor();
        this.accessor.setAccessible(true);
        Named named = component.getAnnotation(Named.class);
        this.name = named == null ? component.getName() : named.value();
        this.type = innermost(component.getGenericType());
        this.kind = ValueKind.of(type);
        this.nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static Class<?> innermost(Type type) {
        return type instanceof ParameterizedType list ? innermost(list.getActualTypeArguments()[0]) : (Class<?>) type;
    }

    /** Whether it is a list of lists, which only an answer can hold. */
    public boolean nested() {
        return component.getGenericType() instanceof ParameterizedType list
                && list.getActualTypeArguments()[0] instanceof ParameterizedType;
    }

    public static List<Field> of(Class<?> record) {
        return FIELDS.get(record);
    }

    public String name() {
        return name;
    }

    /** Its dotted name within a form, such as {@code victim.latitude}. */
    public String path(String parent) {
        if (inline()) {
            return parent;
        }
        return parent.isEmpty() ? name : parent + "." + name;
    }

    /** The type of the value, or of each item of a list. */
    public Class<?> type() {
        return type;
    }

    public ValueKind kind() {
        return kind;
    }

    public boolean list() {
        return component.getType() == List.class;
    }

    public boolean nullable() {
        return nullable;
    }

    public boolean required() {
        return list() ? min() > 0 : !nullable && kind != ValueKind.FLAG;
    }

    public boolean inline() {
        return component.isAnnotationPresent(Inline.class);
    }

    public boolean prose() {
        return component.isAnnotationPresent(Prose.class);
    }

    public boolean secret() {
        return component.isAnnotationPresent(Secret.class);
    }

    public boolean internal() {
        return component.isAnnotationPresent(Internal.class);
    }

    public boolean folded() {
        return component.isAnnotationPresent(Folded.class);
    }

    /** Whether a page shows it as one value, and not as a group of fields. */
    public boolean shownWhole() {
        return kind != ValueKind.GROUP || type == Band.class || Labelled.class.isAssignableFrom(type);
    }

    public int maxLength() {
        return kind == ValueKind.TABLE ? Curves.MOST_CHARACTERS : prose() ? Limits.PROSE : Limits.LINE;
    }

    public double min() {
        Between range = component.getAnnotation(Between.class);
        return range == null ? 0 : range.min();
    }

    public double max() {
        Between range = component.getAnnotation(Between.class);
        return range == null ? Limits.LIST : range.max();
    }

    /** The constants of a choice, under the names that forms and JSON use. */
    public List<Choice> constants() {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> new Choice(Names.kebab((Enum<?>) constant), constant))
                .toList();
    }

    /** The name under which one record can word this field differently from the others. */
    public String qualifiedName() {
        return Names.kebab(component.getDeclaringRecord().getSimpleName()) + "." + name;
    }

    public @Nullable Object valueIn(Object record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The value as a list: none, the one, or a list's items. */
    public List<?> valuesIn(Object record) {
        Object value = valueIn(record);
        if (value == null) {
            return List.of();
        }
        return value instanceof List<?> items ? items : List.of(value);
    }
}
