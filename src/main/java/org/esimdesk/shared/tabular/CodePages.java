package org.esimdesk.shared.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.esimdesk.shared.parsing.TypedText;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Tells legacy code pages apart. The detector library knows no Arabic and needs whole sentences, whereas a table has a
 * few words among its figures. So each likely code page is tried and judged, and the library has one vote.
 */
final class CodePages {

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset ARABIC = Charset.forName("windows-1256");
    private static final Charset CHINESE = Charset.forName("GB18030");
    private static final String FREQUENT = "оеаинтсрвлкмдпاليمونرتبةعدس";
    private static final String SIGNS = "°º±´‘’“”–—،؛№«»" + (char) 0xA0;
    private static final double CONVINCING = 0.5;

    private CodePages() {}

    /** It tolerates a few broken bytes, and a character that is cut at the sample's end. */
    static boolean isUtf8(byte[] sample) {
        String text = new String(sample, UTF_8);
        long broken = text.chars().filter(c -> c == 0xFFFD).count();
        long sound = text.chars().filter(c -> c > 0x7F).count() - broken;
        return sound > 0 && sound >= 4 * (broken - (text.charAt(text.length() - 1) == 0xFFFD ? 1 : 0));
    }

    static Charset guess(byte[] sample, Set<String> words) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        Charset vote = name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
        Charset best = WESTERN;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Charset charset : List.of(WESTERN, CYRILLIC, ARABIC, CHINESE)) {
            String text = new String(sample, charset);
            double score = likeness(text, charset) + knownWords(text, words) + (charset.equals(vote) ? 0.05 : 0);
            if (score > bestScore) {
                best = charset;
                bestScore = score;
            }
        }
        return bestScore >= CONVINCING || name == null ? best : vote;
    }

    private static long knownWords(String text, Set<String> words) {
        String key = TypedText.identifierKey(text.substring(0, Math.min(text.length(), 2_000)));
        return words.stream()
                .filter(word -> word.getBytes(UTF_8).length >= Math.max(6, word.length() + 1) && key.contains(word))
                .count();
    }

    /** From -1 to 1: how much the characters beyond ASCII look like words in the code page's own script. */
    private static double likeness(String text, Charset charset) {
        String padded = " " + text + " ";
        return IntStream.range(1, padded.length() - 1)
                .filter(i -> padded.charAt(i) > 0x7F)
                .limit(4_000)
                .mapToDouble(i -> likeness(padded.charAt(i - 1), padded.charAt(i), padded.charAt(i + 1), charset))
                .average()
                .orElse(0);
    }

    private static double likeness(char before, char c, char after, Charset charset) {
        boolean inLatinWord = isAsciiLetter(before) || isAsciiLetter(after);
        if (charset.equals(CHINESE)) {
            return chinese(c);
        } else if (SIGNS.indexOf(c) >= 0) {
            return before < 0x80 || after < 0x80 ? 0.9 : 0;
        } else if (charset.equals(WESTERN)) {
            return Character.isLetter(c) && (inLatinWord || (before < 0x80 && after < 0x80)) ? 1 : 0;
        }
        Character.UnicodeScript own =
                charset.equals(ARABIC) ? Character.UnicodeScript.ARABIC : Character.UnicodeScript.CYRILLIC;
        return inLatinWord || Character.UnicodeScript.of(c) != own ? -1 : letter(before, c);
    }

    private static double letter(char before, char c) {
        if (Character.isLowerCase(before) && Character.isUpperCase(c)) {
            return -1;
        }
        return FREQUENT.indexOf(Character.toLowerCase(c)) >= 0 ? 1 : 0.4;
    }

    /** GB 2312 puts its signs, and then its 3,755 common characters, in rows of their own. */
    private static double chinese(char c) {
        byte[] code = String.valueOf(c).getBytes(CHINESE);
        int row = code[0] & 0xFF;
        if (code.length != 2 || (code[1] & 0xFF) < 0xA1) {
            return -1;
        }
        return (row >= 0xA1 && row <= 0xA3) || (row >= 0xB0 && row <= 0xD7) ? 0.85 : 0;
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
