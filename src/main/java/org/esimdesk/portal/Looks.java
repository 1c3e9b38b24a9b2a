package org.esimdesk.portal;

import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Names;
import org.jspecify.annotations.Nullable;

/** Tells templates, which know it as {@code looks}, which values are shown as more than text. */
final class Looks {
    /** For a constant, the name by which the style sheet colours its badge. */
    public @Nullable String badge(@Nullable Object value) {
        return value instanceof Enum<?> constant ? Names.kebab(constant) : null;
    }

    public boolean isFile(@Nullable Object value) {
        return value instanceof FileRef;
    }
}
