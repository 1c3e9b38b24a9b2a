package org.esimdesk.web.resources;

import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.jspecify.annotations.Nullable;

/** Records under their desk's columns, in a reader's words, as {@code fragments/table} shows them. */
public record ListTable(List<String> headings, List<ListRow> rows) {
    /** @param name the first column, which leads to the record */
    record ListRow(String link, String name, List<Cell> cells) {}

    /** @param badge for a constant, the name by which the style sheet colours it */
    record Cell(String heading, String text, @Nullable String badge) {
        static Cell of(String heading, @Nullable Object value, Messages messages) {
            return new Cell(
                    heading, messages.show(value), value instanceof Enum<?> constant ? Names.kebab(constant) : null);
        }
    }

    public static <S> ListTable of(Resource<S> resource, List<RecordContext<S>> records, Messages messages) {
        List<Listing.Column<S>> columns = resource.listing().columns();
        List<String> headings =
                columns.stream().map(column -> messages.say(column.label())).toList();
        return new ListTable(
                headings,
                records.stream()
                        .map(reader -> new ListRow(
                                resource.path(reader.id()),
                                messages.show(columns.get(0).cell().apply(reader)),
                                IntStream.range(1, columns.size())
                                        .mapToObj(at -> Cell.of(
                                                headings.get(at),
                                                columns.get(at).cell().apply(reader),
                                                messages))
                                        .toList()))
                        .toList());
    }

    public boolean empty() {
        return rows.isEmpty();
    }
}
