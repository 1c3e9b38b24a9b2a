package org.esimdesk.web.search;

import java.util.ArrayList;
import java.util.List;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.views.Digest;
import org.esimdesk.shared.fields.Field;
import org.springframework.stereotype.Component;

/** The rows of the search index. */
@Component
class SearchProjection implements Digest {

    record PassageRow(String id, String party, long version, String terms) {}

    record PostingRow(String id, String kind, long beginning, String party) {}

    private final List<Passage.PassageSource> sources;

    SearchProjection(List<Passage.PassageSource> sources) {
        this.sources = sources;
    }

    @Override
    public List<Record> ofEvent(RecordedEvent<?> recorded) {
        return sources.stream()
                .flatMap(source -> source.passage(recorded).stream()
                        .flatMap(passage -> rows(source.kind(), passage, recorded.version()).stream()))
                .toList();
    }

    @Override
    public List<Record> ofRows(StreamType<?, ?> type, String id, List<Record> rows) {
        if (sources.stream().anyMatch(source -> source.kind().equals(type.name()))) {
            return List.of();
        }
        List<String> key = rows.stream()
                .flatMap(row -> Field.of(row.getClass()).stream()
                        .filter(field -> field.name().equals("searchKey"))
                        .map(field -> String.valueOf(field.valueIn(row))))
                .limit(1)
                .toList();
        return rows(type.name(), new Passage(id, null, key), 0);
    }

    private static List<Record> rows(String kind, Passage passage, long version) {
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
