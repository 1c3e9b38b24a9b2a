package org.esimdesk.fields;

import java.util.Locale;
import java.util.regex.Pattern;

/** The spellings that Java names take in JSON, URLs, message keys and SQL. */
public final class Names {

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|_");

    private Names() {}

    public static String kebab(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String kebab(String javaName) {
        return WORD_BREAK.matcher(javaName).replaceAll("-").toLowerCase(Locale.ROOT);
    }

    public static String snake(String javaName) {
        return kebab(javaName).replace('-', '_');
    }
}
