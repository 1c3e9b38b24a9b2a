package org.esimdesk.web.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.FactGroup;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/** What a letter says, in no language yet. Each value is one that {@link Words#show} takes. */
public final class PdfDocument {
    sealed interface Block {}

    record Heading(Object text) implements Block {}

    record Paragraph(Object text) implements Block {}

    /** @param mark the item's letter on a form, or empty */
    record Item(String mark, Object label, List<Object> values) implements Block {}

    record Grid(List<?> headings, List<? extends List<?>> rows) implements Block {}

    private final String fileName;
    private final Phrase title;
    private final Object subject;
    private final List<Block> blocks = new ArrayList<>();

    public PdfDocument(String fileName, Phrase title, Object subject) {
        this.fileName = fileName;
        this.title = title;
        this.subject = subject;
    }

    public PdfDocument heading(Object text) {
        blocks.add(new Heading(text));
        return this;
    }

    /** Left out if there is no text. */
    public PdfDocument paragraph(@Nullable Object text) {
        if (text != null) {
            blocks.add(new Paragraph(text));
        }
        return this;
    }

    /** Each value on lines of its own. Left out if there is none. */
    public PdfDocument item(Object label, @Nullable Object... values) {
        List<Object> given = given(values);
        if (!given.isEmpty()) {
            blocks.add(new Item("", label, given));
        }
        return this;
    }

    /** An item of a form, which keeps its place even if nothing was entered. */
    public PdfDocument formItem(String mark, Object label, @Nullable Object... values) {
        List<Object> given = given(values);
        blocks.add(new Item(mark, label, given.isEmpty() ? List.of(Phrase.of("letters.not-given")) : given));
        return this;
    }

    public PdfDocument facts(Record record) {
        for (FactGroup group : FactGroup.of(Fact.of(record))) {
            group.heading().stream()
                    .reduce((outer, inner) -> Phrase.of("letters.pair", outer, inner))
                    .ifPresent(this::heading);
            group.facts().forEach(fact -> item(fact.field(), fact.value()));
        }
        return this;
    }

    /** Left out if it has no rows. */
    public PdfDocument grid(List<?> headings, List<? extends List<?>> rows) {
        if (!rows.isEmpty()) {
            blocks.add(new Grid(headings, rows));
        }
        return this;
    }

    String fileName() {
        return fileName;
    }

    Phrase title() {
        return title;
    }

    Object subject() {
        return subject;
    }

    List<Block> blocks() {
        return blocks;
    }

    private static List<Object> given(@Nullable Object... values) {
        return Arrays.stream(values).filter(Objects::nonNull).toList();
    }
}
