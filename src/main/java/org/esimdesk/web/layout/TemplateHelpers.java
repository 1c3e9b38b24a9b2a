package org.esimdesk.web.layout;

import java.util.List;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.FactGroup;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.fields.ValueKind;
import org.jspecify.annotations.Nullable;

/** The template variable {@code looks}. It says which values need more than plain text, such as a badge. */
final class TemplateHelpers {
    /** For a constant, the name by which the style sheet colours its badge. */
    public @Nullable String badge(@Nullable Object value) {
        return value instanceof Enum<?> constant ? Names.kebab(constant) : null;
    }

    public List<FactGroup> grouped(List<Fact> facts) {
        return FactGroup.of(facts);
    }

    /** A list of ranges or assignments is unreadable once it wraps, so each has a line. */
    public List<?> lines(Fact fact) {
        return fact.value() instanceof List<?> items
                        && fact.field().kind() == ValueKind.GROUP
                        && fact.field().type() != Ref.class
                ? items
                : List.of(fact.value());
    }

    public boolean isFile(@Nullable Object value) {
        return value instanceof FileRef;
    }

    public String kebab(String javaName) {
        return Names.kebab(javaName);
    }
}
