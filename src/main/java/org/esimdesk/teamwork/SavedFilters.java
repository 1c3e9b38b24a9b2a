package org.esimdesk.teamwork;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.FormData;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Choice;
import org.esimdesk.store.Page;
import org.esimdesk.store.Store;
import org.esimdesk.store.StreamType;
import org.esimdesk.typed.TypedText;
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
