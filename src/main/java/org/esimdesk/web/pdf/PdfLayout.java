package org.esimdesk.web.pdf;

import com.ibm.icu.text.Bidi;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.pdf.Glyphs.Glyph;
import org.esimdesk.web.pdf.Typesetter.TextLine;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A letter as a document for the renderer. It is built node by node, so no text is ever read as markup. */
final class PdfLayout {
    /** About 60 pages. */
    static final int MOST_LINES = 3_000;

    /** In points: A4 less the margins in letter.css, and a cell's padding there with a little to spare. */
    private static final double PAGE = 480;

    private static final double PADDING = 8;
    private static final double MARK = 22;
    private static final double LABEL = 165;

    private enum Style {
        TITLE(FontFace.BOLD, 16),
        SUBJECT(FontFace.REGULAR, 12),
        HEADING(FontFace.BOLD, 11),
        TEXT(FontFace.REGULAR, 9.5),
        LABEL(FontFace.REGULAR, 9),
        SMALL(FontFace.REGULAR, 7.5);

        private final FontFace face;
        private final double points;

        Style(FontFace face, double points) {
            this.face = face;
            this.points = points;
        }
    }

    private record LayoutCell(List<?> values, Style style, double width) {}

    private final Messages messages;
    private final Typesetter typesetter;
    private final Document document = emptyDocument();
    private int linesLeft = MOST_LINES;
    private boolean cut;

    PdfLayout(Messages messages, Glyphs glyphs) {
        this.messages = messages;
        this.typesetter = new Typesetter(glyphs);
    }

    /** @param notices what stands at the foot of every page */
    Document of(PdfDocument letter, List<Phrase> notices, String styleSheet) {
        Element html = document.createElement("html");
        document.appendChild(html);
        add(add(html, "head", ""), "style", "").setTextContent(styleSheet);
        Element body = add(html, "body", "");
        write(add(body, "div", "foot"), new LayoutCell(notices, Style.SMALL, PAGE));
        Element head = add(body, "div", "head");
        write(head, new LayoutCell(List.of(letter.title()), Style.TITLE, PAGE));
        write(head, new LayoutCell(List.of(letter.subject()), Style.SUBJECT, PAGE));
        letter.blocks().stream().takeWhile(block -> !cut).forEach(block -> place(body, block));
        if (cut) {
            linesLeft = MOST_LINES;
            place(body, new PdfDocument.Heading(Phrase.of("letters.cut", MOST_LINES)));
        }
        return document;
    }

    private void place(Element body, PdfDocument.Block block) {
        if (block instanceof PdfDocument.Heading heading) {
            write(add(body, "div", "section"), new LayoutCell(List.of(heading.text()), Style.HEADING, PAGE));
        } else if (block instanceof PdfDocument.Paragraph paragraph) {
            write(add(body, "div", "paragraph"), new LayoutCell(List.of(paragraph.text()), Style.TEXT, PAGE));
        } else if (block instanceof PdfDocument.Item item) {
            LayoutCell values = new LayoutCell(item.values(), Style.TEXT, PAGE - LABEL);
            row(
                    add(body, "table", ""),
                    item.mark().isEmpty()
                            ? List.of(new LayoutCell(List.of(item.label()), Style.LABEL, LABEL), values)
                            : List.of(
                                    new LayoutCell(List.of(item.mark()), Style.LABEL, MARK),
                                    new LayoutCell(List.of(item.label()), Style.LABEL, LABEL - MARK),
                                    values));
        } else if (block instanceof PdfDocument.Grid grid) {
            Element table = add(body, "table", "grid");
            row(add(table, "thead", ""), evenly(grid.headings(), Style.SMALL));
            Element rows = add(table, "tbody", "");
            grid.rows().stream().takeWhile(row -> !cut).forEach(row -> row(rows, evenly(row, Style.TEXT)));
        }
    }

    private static List<LayoutCell> evenly(List<?> values, Style style) {
        return values.stream()
                .map(value -> new LayoutCell(List.of(value), style, PAGE / values.size()))
                .toList();
    }

    private void row(Element parent, List<LayoutCell> cells) {
        Element row = add(parent, "tr", "");
        int before = linesLeft;
        int tallest = 0;
        for (int i = 0; i < cells.size(); i++) {
            LayoutCell cell = cells.get(messages.language().rightToLeft() ? cells.size() - 1 - i : i);
            Element box = add(row, "td", "");
            box.setAttribute("style", "width: " + cell.width() + "pt");
            linesLeft = before;
            write(box, cell);
            tallest = Math.max(tallest, before - linesLeft);
        }
        linesLeft = before - tallest;
        // A row of many lines may cross pages; to keep it whole would leave much of a page empty.
        row.setAttribute("class", tallest <= 8 ? "whole" : "");
    }

    private void write(Element box, LayoutCell cell) {
        Style style = cell.style();
        for (Object value : cell.values()) {
            List<TextLine> lines = typesetter.set(
                    messages.show(value), direction(value), style.face, (cell.width() - PADDING) / style.points);
            cut |= lines.size() > linesLeft;
            for (TextLine line : lines.subList(0, Math.min(lines.size(), linesLeft))) {
                // A short value stays beside its label, whatever its own direction.
                boolean right = lines.size() > 1
                        ? line.rightToLeft()
                        : messages.language().rightToLeft();
                Element drawn = add(box, "div", "line " + Names.kebab(style) + (right ? " right" : ""));
                drawn.setAttribute("style", "font-size: " + style.points + "pt");
                draw(drawn, line.glyphs());
                linesLeft--;
            }
        }
    }

    /** Our own sentences run as the letter does. What a person typed, and a figure, have a direction of their own. */
    private byte direction(Object value) {
        if (value instanceof Phrase || value instanceof Field || value instanceof Enum) {
            return messages.language().rightToLeft() ? Bidi.RTL : Bidi.LTR;
        }
        return Bidi.LEVEL_DEFAULT_LTR;
    }

    private void draw(Element line, List<Glyph> glyphs) {
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < glyphs.size(); i++) {
            Glyph glyph = glyphs.get(i);
            run.appendCodePoint(glyph.character());
            if (i + 1 == glyphs.size() || glyphs.get(i + 1).face() != glyph.face()) {
                add(line, "span", Names.kebab(glyph.face())).setTextContent(run.toString());
                run.setLength(0);
            }
        }
    }

    private Element add(Element parent, String tag, String classes) {
        Element child = document.createElement(tag);
        child.setAttribute("class", classes);
        parent.appendChild(child);
        return child;
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
