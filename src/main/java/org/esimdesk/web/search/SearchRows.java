package org.esimdesk.web.search;

import java.util.ArrayList;
import java.util.List;

/** The rows of the search index. */
final class SearchRows {
    record PassageRow(String id, String party, long version, String terms) {}

    record PostingRow(String id, String kind, long beginning, String party) {}

    private SearchRows() {}

    static List<Record> of(String kind, Passage passage, long version) {
        List<String> terms = passage.texts().stream()
                .flatMap(text -> SearchTerms.of(text).stream())
                .map(SearchTerms.Term::text)
                .distinct()
                .toList();
        if (terms.isEmpty()) {
            return List.of();
        }
        String party =
                passage.owner() == null ? Passage.SHARED : passage.owner().id();
        List<Record> rows = new ArrayList<>();
        rows.add(new PassageRow(passage.id(), party, version, " " + String.join(" ", terms)));
        terms.stream()
                .flatMap(term -> PrefixRange.of(term).stream())
                .map(PrefixRange::lowest)
                .distinct()
                .forEach(beginning -> rows.add(new PostingRow(passage.id(), kind, beginning, party)));
        return rows;
    }
}
