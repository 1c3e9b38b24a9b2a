package org.esimdesk.cases.shortcuts;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.web.forms.FormOptions;
import org.springframework.stereotype.Component;

/** A party's reusable answers, as forms offer them. */
@Component
public class ReusableAnswers {

    private final CachedLookup<Party, List<FormOptions.Snippet>> byParty;

    ReusableAnswers(Store store) {
        this.byParty = store.cached(
                ReusableAnswer.STREAM,
                party -> store.allStates(ReusableAnswer.STREAM, ShortcutResource.keptBy(party)).stream()
                        .map(answer -> new FormOptions.Snippet(
                                answer.id(),
                                answer.wording().name(),
                                answer.wording().text()))
                        .sorted(Comparator.comparing(snippet -> TypedText.searchKey(snippet.name())))
                        .toList());
    }

    public List<FormOptions.Snippet> of(Party party) {
        return byParty.get(party);
    }
}
