package org.esimdesk.cases.views;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.annotations.Notebook;
import org.esimdesk.cases.model.Case;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.search.Passage;
import org.esimdesk.web.search.PassageFinder;
import org.esimdesk.web.search.SearchQuery;
import org.springframework.stereotype.Component;

/** Reads back the texts of a case in which a search matched. */
@Component
public class CaseTexts {

    private final Store store;
    private final PassageFinder index;
    private final CasePassages passages;

    CaseTexts(Store store, PassageFinder index, CasePassages passages) {
        this.store = store;
        this.index = index;
        this.passages = passages;
    }

    public List<String> matching(RecordContext<Case> reader, SearchQuery query) {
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
