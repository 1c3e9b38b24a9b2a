package org.esimdesk.cases.shortcuts;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.web.resources.Listing;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** A party's saved filters, as the list of cases offers them. */
@Component
public class SavedFilters {

    /** The list that they narrow. */
    public interface Target {

        Listing<?> listing();

        Page<?> list(Actor actor, FormData query);
    }

    private final Store store;

    SavedFilters(Store store) {
        this.store = store;
    }

    @Bean
    static StreamType<SavedFilter, SavedFilter.FilterEvent> savedFilterStream() {
        return SavedFilter.STREAM;
    }

    public List<Choice> links(Party party) {
        return store.states(SavedFilter.STREAM, ShortcutResource.keptBy(party)).stream()
                .map(SavedFilter::choosing)
                .sorted(Comparator.comparing(choosing -> TypedText.searchKey(choosing.name())))
                .map(choosing -> new Choice(choosing.path(), choosing.name()))
                .toList();
    }
}
