package org.esimdesk.web.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.pdf.Glyphs.Glyph;
import org.w3c.dom.Document;

/** Draws a letter's pages, with the glyphs that it uses embedded. */
final class PdfRenderer {
    private static final String STYLE_SHEET = styleSheet();

    static {
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoHostFonts());
    }

    private PdfRenderer() {}

    static byte[] of(PdfDocument document, List<Phrase> notices, Messages messages) throws IOException {
        Glyphs glyphs = new Glyphs();
        Document layout = new PdfLayout(messages, glyphs).of(document, notices, STYLE_SHEET);
        try (PDDocument pdf = new PDDocument()) {
            PdfRendererBuilder builder = new PdfRendererBuilder()
                    .withW3cDocument(layout, null)
                    .usePDDocument(pdf)
                    .withProducer(messages.say("product.name"))
                    .useExternalResourceAccessControl(
                            (address, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
            Map<FontFace, PDType0Font> fonts = new EnumMap<>(FontFace.class);
            for (FontFace face : glyphs.used().keySet()) {
                PDType0Font font = PDType0Font.load(pdf, glyphs.font(face), true);
                fonts.put(face, font);
                builder.useFont(new PDFontSupplier(font), "letter-" + Names.kebab(face));
            }
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.createPDFWithoutClosing();
                pdf.getDocumentInformation().setTitle(messages.say(document.title()));
                pdf.getDocumentCatalog().setLanguage(messages.language().tag());
                if (fonts.containsKey(FontFace.CHINESE)) {
                    // Saving embeds the font, and writes the table that is then replaced.
                    pdf.save(OutputStream.nullOutputStream());
                    byte[] table = characters(glyphs.used().getOrDefault(FontFace.CHINESE, List.of()))
                            .getBytes(US_ASCII);
                    fonts.get(FontFace.CHINESE)
                            .getCOSObject()
                            .setItem(
                                    COSName.TO_UNICODE,
                                    new PDStream(pdf, new ByteArrayInputStream(table), COSName.FLATE_DECODE));
                }
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                pdf.save(bytes);
                return bytes.toByteArray();
            }
        }
    }

    /** Where a character and a radical share a glyph, PDFBox names the radical, and a search for the word then fails. */
    private static String characters(List<Glyph> glyphs) {
        return glyphs.stream()
                .map(glyph -> "1 beginbfchar <%04X> <%s> endbfchar\n"
                        .formatted(
                                glyph.number(),
                                HexFormat.of()
                                        .formatHex(Character.toString(glyph.character())
                                                .getBytes(StandardCharsets.UTF_16BE))))
                .collect(
                        Collectors.joining("", """
                        /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                        /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                        /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                        1 begincodespacerange <0000> <FFFF> endcodespacerange
                        """, "endcmap CMapName currentdict /CMap defineresource pop end end\n"));
    }

    private static String styleSheet() {
        try (InputStream file = requireNonNull(PdfRenderer.class.getResourceAsStream("/letters/letter.css"))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
