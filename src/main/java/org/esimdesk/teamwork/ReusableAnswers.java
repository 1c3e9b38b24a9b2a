package org.esimdesk.teamwork;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.forms.FormOptions;
import org.esimdesk.parties.Party;
import org.esimdesk.store.Store;
import org.esimdesk.store.StreamType;
import org.esimdesk.typed.TypedText;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** A party's reusable answers, as forms offer them. */
@Component
public class ReusableAnswers {

    private final Store store;

    ReusableAnswers(Store store) {
        this.store = store;
    }

    @Bean
    static StreamType<ReusableAnswer, ReusableAnswer.AnswerEvent> answerStream() {
        return ReusableAnswer.STREAM;
    }

    public List<FormOptions.Snippet> of(Party party) {
        return store.states(ReusableAnswer.STREAM, ShortcutResource.keptBy(party)).stream()
                .map(answer -> new FormOptions.Snippet(
                        answer.id(), answer.wording().name(), answer.wording().text()))
                .sorted(Comparator.comparing(snippet -> TypedText.searchKey(snippet.name())))
                .toList();
    }
}
