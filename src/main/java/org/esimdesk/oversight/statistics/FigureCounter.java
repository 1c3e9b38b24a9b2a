package org.esimdesk.oversight.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.NamedView;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Counts in the database, so that no report reads a case. */
@Component
class FigureCounter {
    private final JdbcClient jdbc;

    FigureCounter(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Selections with the same table and scope, in one pass. */
    List<ReportFigure> of(StatisticsQuery query, List<CountedRows> selections) {
        CountedRows first = selections.get(0);
        String columns = selections.stream()
                .map(one -> "COUNT(*) FILTER (WHERE " + one.which().sql() + ")")
                .collect(Collectors.joining(", "));
        return jdbc.sql("SELECT " + columns + " FROM " + first.view().from() + " WHERE "
                        + first.scope().sql())
                .params(Stream.concat(selections.stream().map(CountedRows::which), Stream.of(first.scope()))
                        .flatMap(condition -> condition.parameters().stream())
                        .toList())
                .query((row, n) -> {
                    List<ReportFigure> figures = new ArrayList<>();
                    for (CountedRows one : selections) {
                        figures.add(query.figure(one.figure(), one.label(), row.getLong(figures.size() + 1)));
                    }
                    return figures;
                })
                .single();
    }

    JdbcClient.StatementSpec select(String columns, NamedView view, Condition condition, String rest) {
        return jdbc.sql("SELECT " + columns + " FROM " + view.from() + " WHERE " + condition.sql() + " " + rest)
                .params(condition.parameters());
    }
}
