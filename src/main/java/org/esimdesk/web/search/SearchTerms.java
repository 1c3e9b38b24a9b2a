package org.esimdesk.web.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.ar.ArabicStemmer;
import org.apache.lucene.analysis.fa.PersianNormalizer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.esimdesk.shared.parsing.TypedText;

/** Cuts a text into the terms by which it is found. A query's term matches every term that begins with it. */
final class SearchTerms {

    /**
     * A term, and where in the text it stands.
     *
     * @param asked whether a query with this text asks for it; the others only give more ways to be found
     */
    record Term(String text, int start, int end, boolean asked) {}

    private record WordPart(String text, int start, int end, boolean ideographs) {}

    private static final int LONGEST = 40;
    private static final String JOINERS = "-‐‑–_./@:'’";
    private static final Pattern PART = Pattern.compile("(\\p{IsHan}+)|[\\p{L}\\p{N}\\p{M}\\p{Cf}&&\\P{IsHan}]+");
    private static final ArabicStemmer ARABIC = new ArabicStemmer();
    private static final PersianNormalizer PERSIAN = new PersianNormalizer();

    private SearchTerms() {}

    /** Joined parts give a term from each part on, so {@code AB-CD} is found as "AB", "CD", "AB-CD" and "ABCD". */
    static List<Term> of(String text) {
        List<WordPart> parts = PART.matcher(text)
                .results()
                .map(found -> new WordPart(found.group(), found.start(), found.end(), found.start(1) >= 0))
                .toList();
        List<Term> terms = new ArrayList<>();
        String tail = "";
        int end = 0;
        for (int at = parts.size() - 1; at >= 0; at--) {
            WordPart part = parts.get(at);
            if (part.ideographs) {
                addPairs(part, terms);
                continue;
            }
            boolean continued = at + 1 < parts.size() && joined(text, part, parts.get(at + 1));
            tail = cut(fold(part.text) + (continued ? tail : ""));
            end = continued ? end : part.end;
            addForms(new Term(tail, part.start, end, at == 0 || !joined(text, parts.get(at - 1), part)), terms);
        }
        return terms;
    }

    private static boolean joined(String text, WordPart first, WordPart second) {
        return !first.ideographs
                && !second.ideographs
                && second.start == first.end + 1
                && JOINERS.indexOf(text.charAt(first.end)) >= 0;
    }

    /** Chinese has no spaces, so each character makes a term with the next. */
    private static void addPairs(WordPart run, List<Term> terms) {
        String text = run.text;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int next = text.offsetByCodePoints(at, 1);
            int end = next < text.length() ? text.offsetByCodePoints(next, 1) : next;
            terms.add(new Term(text.substring(at, end), run.start + at, run.start + end, end > next || at == 0));
        }
    }

    /** An Arabic word with and without its article and conjunction. A query asks for the barest form. */
    private static void addForms(Term term, List<Term> terms) {
        char[] letters = term.text.toCharArray();
        int length = letters.length;
        while (length > 0) {
            String form = new String(letters, 0, length);
            int shorter = ARABIC.stemPrefix(letters, length);
            terms.add(new Term(form, term.start, term.end, term.asked && shorter == length));
            length = shorter == length ? 0 : shorter;
        }
    }

    private static String fold(String word) {
        if (word.chars().allMatch(letter -> letter < 0x80)) {
            return word.toLowerCase(Locale.ROOT);
        }
        // Lucene knows the letters that are no base with a mark, such as ø and ß, and those of Persian keyboards.
        char[] key = TypedText.identifierKey(word).toCharArray();
        char[] folded = new char[4 * key.length];
        int length = ASCIIFoldingFilter.foldToASCII(key, 0, folded, 0, PERSIAN.normalize(key, key.length));
        return new String(folded, 0, length).toLowerCase(Locale.ROOT);
    }

    private static String cut(String term) {
        return term.codePointCount(0, term.length()) <= LONGEST
                ? term
                : term.substring(0, term.offsetByCodePoints(0, LONGEST));
    }
}
