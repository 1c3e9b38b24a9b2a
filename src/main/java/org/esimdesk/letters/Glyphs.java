package org.esimdesk.letters;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TrueTypeFont;

/** The glyphs of one letter: which face draws a character, and how wide. */
final class Glyphs {
    private static final int REPLACEMENT = 0xFFFD;

    /** @param width as a share of the font's size */
    record Glyph(Face face, int character, int number, double width) {}

    private record Wanted(Face face, int character) {}

    private final Map<Face, TrueTypeFont> fonts = new EnumMap<>(Face.class);
    private final Map<Wanted, Glyph> found = new HashMap<>();

    /** A character that no face has is drawn as the replacement sign, so that its reader sees the gap. */
    Glyph of(int character, Face preferred) {
        return found.computeIfAbsent(
                new Wanted(preferred, character),
                unused -> in(preferred, character)
                        .or(() -> in(Face.REGULAR, character))
                        .or(() -> in(Face.CHINESE, character))
                        .or(() -> in(Face.REGULAR, REPLACEMENT))
                        .orElseThrow());
    }

    TrueTypeFont font(Face face) {
        return fonts.computeIfAbsent(face, Face::open);
    }

    Map<Face, List<Glyph>> used() {
        return found.values().stream().distinct().collect(Collectors.groupingBy(Glyph::face));
    }

    private Optional<Glyph> in(Face face, int character) {
        try {
            TrueTypeFont font = font(face);
            int number = font.getUnicodeCmapLookup().getGlyphId(character);
            return number == 0
                    ? Optional.empty()
                    : Optional.of(new Glyph(
                            face, character, number, font.getAdvanceWidth(number) / (double) font.getUnitsPerEm()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
