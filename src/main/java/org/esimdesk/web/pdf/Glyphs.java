package org.esimdesk.web.pdf;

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
    record Glyph(FontFace face, int character, int number, double width) {}

    private record WantedGlyph(FontFace face, int character) {}

    private final Map<FontFace, TrueTypeFont> fonts = new EnumMap<>(FontFace.class);
    private final Map<WantedGlyph, Glyph> found = new HashMap<>();

    /** A character that no face has is drawn as the replacement sign, so that its reader sees the gap. */
    Glyph of(int character, FontFace preferred) {
        return found.computeIfAbsent(
                new WantedGlyph(preferred, character),
                unused -> in(preferred, character)
                        .or(() -> in(FontFace.REGULAR, character))
                        .or(() -> in(FontFace.CHINESE, character))
                        .or(() -> in(FontFace.REGULAR, REPLACEMENT))
                        .orElseThrow());
    }

    TrueTypeFont font(FontFace face) {
        return fonts.computeIfAbsent(face, FontFace::open);
    }

    Map<FontFace, List<Glyph>> used() {
        return found.values().stream().distinct().collect(Collectors.groupingBy(Glyph::face));
    }

    private Optional<Glyph> in(FontFace face, int character) {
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
