package org.esimdesk.web.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.text.TextPosition;
import org.esimdesk.shared.i18n.MessageBundles;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.testing.Pdfs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PdfTest {
    private static byte[] pdf(Language language, Object... values) throws IOException {
        PdfDocument document = new PdfDocument("test", Phrase.of("letters.summary"), "Subject").item("Label", values);
        return PdfRenderer.of(
                document, List.of(Phrase.of("letters.not-itu", Instant.EPOCH)), new Messages(language, ZoneOffset.UTC));
    }

    private static String leftToRight(byte[] pdf) {
        return Pdfs.glyphs(pdf).stream().map(TextPosition::getUnicode).collect(Collectors.joining());
    }

    @Test
    void arabicIsJoinedAndRunsFromTheRightWithItsNumbersAndReferencesInOrder() throws IOException {
        String seen =
                leftToRight(pdf(Language.AR, "سلام 28300 باب (AC-23)", Phrase.of("letters.measured", "12 MHz"), -71.5));

        // From the left: beh, final alef, initial beh; meem, final lam-alef, initial seen.
        assertThat(seen).contains("(AC-23) \uFE8F\uFE8E\uFE91 28300 \uFEE1\uFEFC\uFEB3", "،12 MHz", "-71.5");
    }

    @Test
    void aVowelMarkDoesNotPartTheLettersAroundIt() {
        assertThat(ArabicJoining.of("بَاب")).isEqualTo("\uFE91\u064E\uFE8E\uFE8F");
    }

    @ParameterizedTest
    @EnumSource
    void everyMessageOfALanguageHasItsGlyphs(Language language) {
        Glyphs glyphs = new Glyphs();

        new Typesetter(glyphs)
                .set(String.join("\n", MessageBundles.patterns(language).values()), (byte) 0, FontFace.BOLD, 50);

        assertThat(glyphs.used().values().stream().flatMap(List::stream))
                .isNotEmpty()
                .noneMatch(glyph -> glyph.character() == 0xFFFD);
    }

    @Test
    void whatNoFontHasIsShownAsAGapAndControlsAreNotDrawn() throws IOException {
        assertThat(Pdfs.text(pdf(Language.EN, "a\u0E01b\u0000c\u200Bd"))).contains("a\uFFFDb cd");
    }

    @ParameterizedTest
    @EnumSource
    void longTextAndLongWordsStayWithinTheMarginsAndLoseNothing(Language language) throws IOException {
        List<TextPosition> glyphs =
                Pdfs.glyphs(pdf(language, "Ж".repeat(1_500), "扰".repeat(300), "word& ".repeat(300)));

        assertThat(glyphs)
                .allMatch(glyph -> glyph.getX() > 57
                        && glyph.getEndX() < 538
                        && glyph.getY() < 820
                        && glyph.getFont().isEmbedded());
        assertThat(Stream.of("Ж", "扰", "&")
                        .map(sign -> glyphs.stream()
                                .filter(glyph -> glyph.getUnicode().equals(sign))
                                .count()))
                .containsExactly(1_500L, 300L, 300L);
    }

    @Test
    void aLetterStopsAtItsLimitAndSaysSo() {
        PdfDocument document = new PdfDocument("test", Phrase.of("letters.summary"), "Subject")
                .item("Label", "x\n".repeat(PdfLayout.MOST_LINES), "the end");

        String text = new PdfLayout(Messages.ENGLISH, new Glyphs())
                .of(document, List.of(), "")
                .getDocumentElement()
                .getTextContent();

        assertThat(text).contains("stops at its limit").doesNotContain("the end");
    }
}
