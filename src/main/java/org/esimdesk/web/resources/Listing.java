package org.esimdesk.web.resources;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How a desk's records are listed.
 *
 * @param table a view table with a {@code search_key} column for {@code ?q=}
 * @param sorts the first is the usual one
 * @param columns the first leads to the record's page
 */
public record Listing<S>(String table, List<Filter> filters, List<Sort> sorts, List<Column<S>> columns) {

    /** @param label a message key */
    public record Column<S>(String label, Function<RecordContext<S>, @Nullable Object> cell) {

        public static <S> Column<S> of(String label, Function<S, @Nullable Object> cell) {
            return new Column<>(label, reader -> cell.apply(reader.state()));
        }
    }

    Condition filtering(Actor actor, FormData query) {
        Condition condition = Condition.ALWAYS;
        for (Filter filter : filters) {
            String value = Paging.parameter(query, filter.name());
            condition = value.isEmpty() ? condition : condition.and(filter.apply(actor, value));
        }
        return condition;
    }

    public List<Filter> filters(boolean folded) {
        return filters.stream()
                .filter(filter -> filter.look().folded() == folded)
                .toList();
    }

    public boolean usesFolded(FormData query) {
        return filters(true).stream()
                .anyMatch(filter -> !query.texts(filter.name()).isEmpty());
    }

    Sort sort(FormData query) {
        String name = Paging.parameter(query, "sort");
        return sorts.stream()
                .filter(sort -> name.isEmpty() || sort.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "sort", "not-one-of", sorts.stream().map(Sort::name).collect(Collectors.joining(", "))));
    }
}
