package org.esimdesk.portal;

import java.util.List;
import org.esimdesk.fields.Fact;
import org.esimdesk.fields.FactGroup;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Names;
import org.esimdesk.fields.Ref;
import org.esimdesk.fields.ValueKind;
import org.jspecify.annotations.Nullable;

/** Tells templates, which know it as {@code looks}, which values are shown as more than text. */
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
