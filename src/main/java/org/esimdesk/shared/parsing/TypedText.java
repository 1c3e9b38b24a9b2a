package org.esimdesk.shared.parsing;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Irons out differences between keyboards and scripts that carry no meaning. */
public final class TypedText {

    private static final Pattern MARKS = Pattern.compile("[\\p{M}\\u0640]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    private TypedText() {}

    /** ASCII digits, signs and spaces, without the invisible marks that pasting brings along. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        text.codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .forEach(c -> plain.appendCodePoint(plain(c)));
        return SPACES.matcher(plain).replaceAll(" ").strip();
    }

    private static int plain(int c) {
        if (Character.isDigit(c)) {
            return '0' + Character.digit(c, 10);
        }
        return switch (c) {
            case '−', '–', '‐', '‑' -> '-';
            case '،' -> ',';
            default -> c;
        };
    }

    /** For matching words: also without letter case, accents, Arabic vowel marks and letter variants. */
    public static String searchKey(String text) {
        // Before normalizing too, which takes quadratic time over a long run of marks.
        String unmarked = MARKS.matcher(plain(text)).replaceAll("");
        String bare = MARKS.matcher(Normalizer.normalize(unmarked, Normalizer.Form.NFKD))
                .replaceAll("");
        return bare.toLowerCase(Locale.ROOT).replace('ى', 'ي').replace('ة', 'ه').replace('ٱ', 'ا');
    }

    /** For matching names and identifiers whole: also without spaces and punctuation. */
    public static String identifierKey(String text) {
        return NOT_ALPHANUMERIC.matcher(searchKey(text)).replaceAll("");
    }
}
