package org.esimdesk.shared.parties;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.shared.parsing.TypedText;
import org.jspecify.annotations.Nullable;

/** The languages in which the portal speaks. */
public enum Language {
    EN,
    AR,
    ES,
    FR,
    RU,
    ZH;

    public static Optional<Language> find(@Nullable String tag) {
        return Arrays.stream(values())
                .filter(language -> language.tag().equalsIgnoreCase(tag))
                .findFirst();
    }

    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Locale locale() {
        return Locale.forLanguageTag(tag());
    }

    public boolean rightToLeft() {
        return this == AR;
    }

    /** By its tag, or by its name in any of the portal's languages. */
    public boolean isCalled(String name) {
        return Stream.concat(
                        Stream.of(tag()),
                        Arrays.stream(values()).map(other -> locale().getDisplayLanguage(other.locale())))
                .map(TypedText::identifierKey)
                .anyMatch(TypedText.identifierKey(name)::equals);
    }
}
