package org.esimdesk.web.pdf;

import com.ibm.icu.text.ArabicShaping;
import com.ibm.icu.text.ArabicShapingException;
import java.util.regex.Pattern;

/** Gives Arabic letters the forms in which they join, since a PDF draws one glyph for each character. */
final class ArabicJoining {
    private static final Pattern ARABIC = Pattern.compile("\\p{IsArabic}");
    private static final Pattern MARK = Pattern.compile("[\\u064B-\\u065F\\u0670]");

    private ArabicJoining() {}

    /** Vowel marks are kept out of ICU's way: it would make each a letter with a width of its own. */
    static String of(String text) {
        if (!ARABIC.matcher(text).find()) {
            return text;
        }
        String shaped = shaped(MARK.matcher(text).replaceAll(""));
        StringBuilder joined = new StringBuilder();
        int next = 0;
        for (int at = 0; at < text.length(); at++) {
            char typed = text.charAt(at);
            char form = MARK.matcher(String.valueOf(typed)).matches() ? typed : shaped.charAt(next++);
            // Lam and alef become one glyph and leave a space.
            if (form != ' ' || typed == ' ') {
                joined.append(form);
            }
        }
        return joined.toString();
    }

    private static String shaped(String bare) {
        try {
            return new ArabicShaping(ArabicShaping.LETTERS_SHAPE | ArabicShaping.LENGTH_FIXED_SPACES_NEAR).shape(bare);
        } catch (ArabicShapingException e) {
            throw new IllegalStateException(e);
        }
    }
}
