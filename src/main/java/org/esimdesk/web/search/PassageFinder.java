package org.esimdesk.web.search;

import java.util.List;
import org.esimdesk.eventstore.database.Condition;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds where in a record a query matched. */
@Component
public class PassageFinder {

    /** The version of the record's own stream, or of the reader's private one. */
    public record PassagePlace(boolean shared, long version) {}

    private final JdbcClient jdbc;

    PassageFinder(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** For each of the first terms, the latest readable passage that holds it. */
    public List<PassagePlace> matching(String id, Condition readable, SearchQuery query) {
        return query.terms().stream()
                .limit(Excerpt.MOST)
                .flatMap(term -> {
                    Condition where =
                            Condition.where("p.id = ?", id).and(readable).and(SearchQuery.holding(term));
                    return jdbc
                            .sql("SELECT party, version FROM view_passage p WHERE " + where.sql()
                                    + " ORDER BY party, version DESC FETCH FIRST ROW ONLY")
                            .params(where.parameters())
                            .query((row, n) -> new PassagePlace(
                                    row.getString("party").equals(Passage.SHARED), row.getLong("version")))
                            .list()
                            .stream();
                })
                .distinct()
                .toList();
    }
}
