package org.esimdesk.teamwork;

import java.util.List;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.Inline;
import org.esimdesk.parties.Actor;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Store;
import org.esimdesk.teamwork.ReusableAnswer.Wording;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(18)
class AnswerDesk extends ShelfDesk<ReusableAnswer, Wording> {

    record Amend(@Inline Wording wording) {}

    AnswerDesk(Store store) {
        super("answers", ReusableAnswer.STREAM, store);
    }

    @Override
    public Listing<ReusableAnswer> listing() {
        return new Listing<>(
                stream().table(),
                List.of(),
                List.of(Sort.alphabetical("name", "name_key")),
                List.of(Listing.Column.of("field.name", this::title)));
    }

    @Override
    public List<Action<ReusableAnswer, ?>> actions() {
        return List.of(
                Action.<ReusableAnswer, Amend>of(
                                Amend.class,
                                attempt -> guard(attempt.actor()),
                                (attempt, amend) -> send(attempt, saving(attempt.actor(), attempt.id(), amend.wording)))
                        .amending(attempt -> new Amend(attempt.state().wording())),
                discard());
    }

    @Override
    public Class<Wording> input() {
        return Wording.class;
    }

    @Override
    Record saving(Actor actor, String id, Wording wording) {
        return new ReusableAnswer.Save(id, wording);
    }

    @Override
    public Object title(ReusableAnswer answer) {
        return answer.wording().name();
    }

    @Override
    public Wording particulars(ReusableAnswer answer) {
        return answer.wording();
    }

    @Override
    public Class<Wording> answerType() {
        return Wording.class;
    }

    @Override
    public Wording answer(Attempt<ReusableAnswer> reader) {
        return reader.state().wording();
    }
}
