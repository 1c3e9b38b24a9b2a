package org.esimdesk.cases.shortcuts;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.web.resources.Listing;
import org.springframework.stereotype.Component;

/** A party's saved filters, as the list of cases offers them. */
@Component
public class SavedFilters {

    /** The list that they narrow. */
    public interface Target {

        Listing<?> listing();

        /** Refuses a query that the list does not understand. */
        PageQuery pageAsked(Actor actor, FormData query);
    }

    private final CachedLookup<Party, List<Choice>> byParty;

    SavedFilters(Store store) {
        this.byParty = store.cached(
                SavedFilter.STREAM,
                party -> store.allStates(SavedFilter.STREAM, ShortcutResource.keptBy(party)).stream()
                        .map(SavedFilter::choosing)
                        .sorted(Comparator.comparing(choosing -> TypedText.searchKey(choosing.name())))
                        .map(choosing -> new Choice(choosing.path(), choosing.name()))
                        .toList());
    }

    public List<Choice> links(Party party) {
        return byParty.get(party);
    }
}
