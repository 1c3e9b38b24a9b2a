package org.esimdesk.web.resources;

import java.util.List;
import java.util.stream.IntStream;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.jspecify.annotations.Nullable;

/** Records under their resource's columns, in the reader's language, as {@code web/fragments/table} shows them. */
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

    public static ListTable of(Resource<?> resource, List<Listing.RowValues> records, Messages messages) {
        List<String> headings =
                resource.listing().labels().stream().map(messages::say).toList();
        return new ListTable(
                headings,
                records.stream()
                        .map(row -> new ListRow(
                                resource.path(row.id()),
                                messages.show(row.values().get(0)),
                                IntStream.range(1, headings.size())
                                        .mapToObj(at -> Cell.of(
                                                headings.get(at), row.values().get(at), messages))
                                        .toList()))
                        .toList());
    }

    public boolean empty() {
        return rows.isEmpty();
    }
}
