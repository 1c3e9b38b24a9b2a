package org.esimdesk.web.search;

import java.util.List;
import java.util.function.Predicate;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.fields.ValueKind;

/** The words that people wrote in a value, without its ids and hashes. */
public final class SearchTexts {

    private SearchTexts() {}

    public static List<String> of(Object value) {
        if (value instanceof String text) {
            return List.of(text);
        } else if (value instanceof Ref ref) {
            return List.of(ref.name());
        } else if (value instanceof FileRef file) {
            return List.of(file.name());
        }
        return of((Record) value, field -> true);
    }

    /** Of some of a record's own fields, and of all that is inside those. */
    public static List<String> of(Record record, Predicate<Field> which) {
        return Field.of(record.getClass()).stream()
                .filter(field -> !field.internal() && !field.secret() && which.test(field))
                .filter(field -> field.kind() == ValueKind.TEXT
                        || field.kind() == ValueKind.FILE
                        || field.kind() == ValueKind.GROUP)
                .flatMap(field -> field.valuesIn(record).stream())
                .flatMap(value -> of(value).stream())
                .toList();
    }
}
