package org.esimdesk.desks;

import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.fields.Names;
import org.esimdesk.words.Words;
import org.jspecify.annotations.Nullable;

/** Records under their desk's columns, in a reader's words, as {@code fragments/table} shows them. */
public record ListTable(List<String> headings, List<Row> rows) {
    /** @param name the first column, which leads to the record */
    record Row(String link, String name, List<Cell> cells) {}

    /** @param badge for a constant, the name by which the style sheet colours it */
    record Cell(String heading, String text, @Nullable String badge) {
        static Cell of(String heading, @Nullable Object value, Words words) {
            return new Cell(
                    heading, words.show(value), value instanceof Enum<?> constant ? Names.kebab(constant) : null);
        }
    }

    public static <S> ListTable of(Desk<S> desk, List<Attempt<S>> records, Words words) {
        List<Listing.Column<S>> columns = desk.listing().columns();
        List<String> headings =
                columns.stream().map(column -> words.say(column.label())).toList();
        return new ListTable(
                headings,
                records.stream()
                        .map(reader -> new Row(
                                desk.path(reader.id()),
                                words.show(columns.get(0).cell().apply(reader)),
                                IntStream.range(1, columns.size())
                                        .mapToObj(at -> Cell.of(
                                                headings.get(at),
                                                columns.get(at).cell().apply(reader),
                                                words))
                                        .toList()))
                        .toList());
    }

    public boolean empty() {
        return rows.isEmpty();
    }
}
