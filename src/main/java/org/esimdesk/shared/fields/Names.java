package org.esimdesk.shared.fields;

import java.util.Locale;

/** The spellings that Java names take in JSON, URLs, message keys and SQL. */
public final class Names {

    private Names() {}

    public static String kebab(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String kebab(String javaName) {
        StringBuilder name = new StringBuilder();
        char last = ' ';
        for (int at = 0; at < javaName.length(); at++) {
            char letter = javaName.charAt(at);
            if (Character.isUpperCase(letter) && (Character.isLowerCase(last) || Character.isDigit(last))) {
                name.append('-');
            }
            name.append(letter == '_' ? '-' : Character.toLowerCase(letter));
            last = letter;
        }
        return name.toString();
    }

    public static String snake(String javaName) {
        return kebab(javaName).replace('-', '_');
    }
}
