package org.esimdesk.web.pdf;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Bidi;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.web.pdf.Glyphs.Glyph;

/**
 * Breaks text into lines and puts each line's glyphs in the order in which they are seen. openhtmltopdf's own support
 * orders a line by its prevailing direction, which misplaces numbers and references in Arabic.
 */
final class Typesetter {
    /** @param glyphs from left to right */
    record TextLine(List<Glyph> glyphs, boolean rightToLeft) {}

    private final Glyphs glyphs;
    private final BreakIterator breaks = BreakIterator.getLineInstance(ULocale.ROOT);

    Typesetter(Glyphs glyphs) {
        this.glyphs = glyphs;
    }

    /**
     * @param level the direction, as {@link Bidi#setPara} takes it
     * @param room the width of a line, as a multiple of the font's size
     */
    List<TextLine> set(String text, byte level, FontFace face, double room) {
        List<TextLine> lines = new ArrayList<>();
        for (String typed : text.strip().split("\\R", -1)) {
            String paragraph =
                    ArabicJoining.of(Normalizer.normalize(typed.replaceAll("\\p{Cc}", " "), Normalizer.Form.NFC));
            if (paragraph.isBlank()) {
                lines.add(new TextLine(List.of(), false));
                continue;
            }
            Bidi bidi = new Bidi();
            bidi.setPara(paragraph, level, null);
            breaks.setText(paragraph);
            for (int start = 0, end; start < paragraph.length(); start = end) {
                end = lineEnd(paragraph, start, face, room);
                lines.add(new TextLine(
                        seen(paragraph.substring(start, end).stripTrailing(), start, bidi, face),
                        !bidi.baseIsLeftToRight()));
            }
        }
        return lines;
    }

    /** At the last place where a line may break, or inside a word that is longer than the line. */
    private int lineEnd(String paragraph, int start, FontFace face, double room) {
        double width = 0;
        for (int at = start; at < paragraph.length(); at = paragraph.offsetByCodePoints(at, 1)) {
            int character = paragraph.codePointAt(at);
            width += drawn(character) ? glyphs.of(character, face).width() : 0;
            if (width > room && character != ' ' && at > start) {
                int allowed = breaks.isBoundary(at) ? at : breaks.preceding(at);
                return allowed > start ? allowed : at;
            }
        }
        return paragraph.length();
    }

    private List<Glyph> seen(String line, int start, Bidi bidi, FontFace face) {
        int[] places = IntStream.iterate(0, at -> at < line.length(), at -> line.offsetByCodePoints(at, 1))
                .filter(at -> drawn(line.codePointAt(at)))
                .toArray();
        if (places.length == 0) {
            return List.of();
        }
        byte[] levels = new byte[places.length];
        for (int i = 0; i < places.length; i++) {
            levels[i] = bidi.getLevelAt(start + places[i]);
        }
        return Arrays.stream(Bidi.reorderVisual(levels))
                .map(i -> levels[i] % 2 == 0
                        ? line.codePointAt(places[i])
                        : UCharacter.getMirror(line.codePointAt(places[i])))
                .mapToObj(character -> glyphs.of(character, face))
                .toList();
    }

    private static boolean drawn(int character) {
        return Character.getType(character) != Character.FORMAT;
    }
}
