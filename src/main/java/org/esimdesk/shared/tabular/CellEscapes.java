package org.esimdesk.shared.tabular;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** In a workbook's texts, {@code _x000D_} stands for the character of that number (ECMA-376, ST_Xstring). The library ignores this. */
final class CellEscapes {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LOOKALIKE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private CellEscapes() {}

    static String read(String stored) {
        return stored.contains("_x")
                ? ESCAPE.matcher(stored)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : stored;
    }

    static String written(String text) {
        return LOOKALIKE.matcher(text).replaceAll("_x005F_");
    }
}
