package org.esimdesk.web.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.ViewQueries;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.refusal.Refusal;

/** What somebody is looking for. A record matches if each term begins a word somewhere in it. */
public record SearchQuery(String typed, List<String> terms) {

    private static final int MOST_TERMS = 32;

    public static SearchQuery of(String typed) {
        if (typed.length() > Limits.LINE) {
            throw Refusal.invalid("q", "too-long", Limits.LINE);
        }
        List<String> terms = SearchTerms.of(typed).stream()
                .filter(SearchTerms.Term::asked)
                .sorted(Comparator.comparing(SearchTerms.Term::start))
                .map(SearchTerms.Term::text)
                .distinct()
                .toList();
        if (terms.size() > MOST_TERMS) {
            throw Refusal.invalid("q", "too-many-words", MOST_TERMS);
        }
        return new SearchQuery(typed.strip(), terms);
    }

    /**
     * On a list's row, {@code v}. The postings only narrow the rows to look at: the passages decide.
     *
     * @param readable which passages, {@code p}, the reader may see
     */
    public Condition condition(ViewQueries queries, String kind, Condition readable) {
        Condition condition = terms.isEmpty()
                ? Condition.NEVER
                : candidates(queries, kind).map(Condition::among).orElse(Condition.ALWAYS);
        for (String term : terms) {
            condition = condition.and(readable.and(holding(term))
                    .inside("EXISTS (SELECT 1 FROM view_passage p WHERE p.id = v.id AND %s)"));
        }
        return condition;
    }

    /** The records that may hold the first rare term, trying the longest first; empty if all the terms are common. */
    private Optional<List<String>> candidates(ViewQueries queries, String kind) {
        return terms.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .flatMap(term -> PrefixRange.of(term).stream())
                .map(range -> queries.few(
                        "id",
                        "view_posting",
                        Condition.where(
                                "kind = ? AND beginning BETWEEN ? AND ?", kind, range.lowest(), range.highest())))
                .filter(Optional::isPresent)
                .findFirst()
                .orElseGet(Optional::empty);
    }

    /** On a passage, {@code p}. A term has only letters and digits, so nothing needs escaping. */
    static Condition holding(String term) {
        return Condition.where("p.terms LIKE ?", "% " + term + "%");
    }
}
