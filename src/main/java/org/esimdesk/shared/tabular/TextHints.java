package org.esimdesk.shared.tabular;

import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Help for a text that does not mark its encoding.
 *
 * @param encoding the one that the user gave; a byte-order mark overrides it
 * @param words what the text is likely to hold, as {@code TypedText.identifierKey} gives them
 */
public record TextHints(@Nullable Charset encoding, Set<String> words) {

    public static final TextHints NONE = new TextHints(null, Set.of());
}
