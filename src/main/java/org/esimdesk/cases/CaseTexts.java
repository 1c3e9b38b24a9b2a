package org.esimdesk.cases;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.desks.RecordContext;
import org.esimdesk.parties.Party;
import org.esimdesk.search.Passage;
import org.esimdesk.search.PassageFinder;
import org.esimdesk.search.SearchQuery;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Store;
import org.esimdesk.store.StreamType;
import org.springframework.stereotype.Component;

/** Reads back the texts of a case in which a search matched. */
@Component
class CaseTexts {

    private final Store store;
    private final PassageFinder index;
    private final CasePassages passages;

    CaseTexts(Store store, PassageFinder index, CasePassages passages) {
        this.store = store;
        this.index = index;
        this.passages = passages;
    }

    List<String> matching(RecordContext<Case> reader, SearchQuery query) {
        Party party = reader.actor().party();
        Condition readable =
                Passage.sharedUpTo(Long.toString(reader.seen().version())).or(Passage.privateTo(party));
        return index.matching(reader.id(), readable, query).stream()
                .flatMap(place -> place.shared()
                        ? texts(Case.STREAM, reader.id(), place.version())
                        : texts(Notebook.STREAM, Notebook.idFor(reader.id(), party), place.version()))
                .toList();
    }

    private Stream<String> texts(StreamType<?, ?> type, String stream, long version) {
        return store.streams().events(type, stream, version - 1, version).stream()
                .flatMap(event -> passages.passage(event).stream())
                .flatMap(passage -> passage.texts().stream());
    }
}
