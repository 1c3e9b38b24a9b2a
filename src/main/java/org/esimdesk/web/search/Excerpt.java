package org.esimdesk.web.search;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** A stretch of a text around what matched in it. */
record Excerpt(List<ExcerptPiece> pieces) {

    record ExcerptPiece(String text, boolean matched) {}

    static final int MOST = 3;

    private static final int BEFORE = 60;
    private static final int AFTER = 140;

    /** From each text that shows a term which neither the title nor an earlier text has shown. */
    static List<Excerpt> of(SearchQuery query, String title, List<String> texts) {
        List<String> unshown = new ArrayList<>(query.terms());
        unshown.removeIf(term -> !matches(title, List.of(term)).isEmpty());
        List<Excerpt> excerpts = new ArrayList<>();
        for (String text : texts) {
            int first = excerpts.size() < MOST && !unshown.isEmpty()
                    ? matches(text, unshown).nextSetBit(0)
                    : -1;
            if (first >= 0) {
                Excerpt excerpt = around(text, first, query);
                excerpts.add(excerpt);
                unshown.removeIf(term -> excerpt.pieces.stream()
                        .anyMatch(piece -> piece.matched
                                && !matches(piece.text, List.of(term)).isEmpty()));
            }
        }
        return excerpts;
    }

    static Excerpt whole(String text, SearchQuery query) {
        List<ExcerptPiece> pieces = new ArrayList<>();
        BitSet matched = matches(text, query.terms());
        int at = 0;
        while (at < text.length()) {
            int change = matched.get(at) ? matched.nextClearBit(at) : matched.nextSetBit(at);
            int end = change < 0 ? text.length() : change;
            pieces.add(new ExcerptPiece(text.substring(at, end), matched.get(at)));
            at = end;
        }
        return new Excerpt(pieces);
    }

    private static Excerpt around(String text, int place, SearchQuery query) {
        BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
        words.setText(text);
        int start = place <= BEFORE ? 0 : Math.min(place, words.following(place - BEFORE));
        int end = place + AFTER >= text.length() ? text.length() : words.following(place + AFTER);
        return whole(
                (start > 0 ? "… " : "") + text.substring(start, end).strip() + (end < text.length() ? " …" : ""),
                query);
    }

    private static BitSet matches(String text, List<String> asked) {
        BitSet matched = new BitSet();
        SearchTerms.of(text).stream()
                .filter(term -> asked.stream().anyMatch(term.text()::startsWith))
                .forEach(term -> matched.set(term.start(), term.end()));
        return matched;
    }
}
