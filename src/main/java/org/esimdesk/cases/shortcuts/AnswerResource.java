package org.esimdesk.cases.shortcuts;

import java.util.List;
import org.esimdesk.cases.shortcuts.ReusableAnswer.Wording;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(18)
class AnswerResource extends ShortcutResource<ReusableAnswer, Wording> {

    record Amend(@Inline Wording wording) {}

    AnswerResource(Store store) {
        super("answers", ReusableAnswer.STREAM, store);
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(),
                List.of(Sort.alphabetical("name", "name_key")),
                List.of(Listing.Column.of("field.name", this::title)));
    }

    @Override
    public List<Action<ReusableAnswer, ?>> actions() {
        return List.of(
                Action.<ReusableAnswer, Amend>of(
                                Amend.class,
                                context -> guard(context.actor()),
                                (context, amend) -> send(context, saving(context.actor(), context.id(), amend.wording)))
                        .amending(context -> new Amend(context.state().wording())),
                discard());
    }

    @Override
    public Class<Wording> input() {
        return Wording.class;
    }

    @Override
    Record saving(Actor actor, String id, Wording wording) {
        return new ReusableAnswer.SaveAnswer(id, wording);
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
    public Class<Wording> viewType() {
        return Wording.class;
    }

    @Override
    public Wording view(RecordContext<ReusableAnswer> reader) {
        return reader.state().wording();
    }
}
