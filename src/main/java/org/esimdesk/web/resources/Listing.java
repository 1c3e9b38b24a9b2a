package org.esimdesk.web.resources;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How a resource's records are listed.
 *
 * @param <R> what a row is read into: the record itself, or a read model that holds just the list's columns
 * @param table the view that filters and sorts apply to
 * @param sorts the first is the usual one
 * @param columns the first leads to the record's page
 */
public record Listing<R extends ListItem>(
        String table,
        List<Filter> filters,
        List<Sort> sorts,
        List<Column<R>> columns,
        BiFunction<Actor, PageQuery, Page<R>> reader) {
    /** @param label a message key */
    public record Column<R>(String label, Function<R, @Nullable Object> cell) {
        public static <S> Column<RecordContext<S>> of(String label, Function<S, @Nullable Object> cell) {
            return new Column<>(label, reader -> cell.apply(reader.state()));
        }
    }

    /** One record's values, a value for each column. */
    public record RowValues(String id, List<@Nullable Object> values) {}

    public List<String> labels() {
        return columns.stream().map(Column::label).toList();
    }

    public Page<RowValues> values(Actor actor, PageQuery query) {
        return reader.apply(actor, query).map(row -> {
            List<@Nullable Object> values = new ArrayList<>();
            columns.forEach(column -> values.add(column.cell.apply(row)));
            return new RowValues(row.id(), values);
        });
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
