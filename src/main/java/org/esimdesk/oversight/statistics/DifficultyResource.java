package org.esimdesk.oversight.statistics;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.oversight.statistics.Difficulty.Statement;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(67)
class DifficultyResource extends Resource<Difficulty> implements CreateAction<Statement> {
    record DifficultyView(@Inline Statement statement, Difficulty.DifficultyStatus status) {}

    DifficultyResource(Store store) {
        super("difficulties", Difficulty.STREAM, store);
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.OVERSIGHT;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return actor.party().isBureau();
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return actor.party().isBureau() ? Condition.ALWAYS : Condition.NEVER;
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(
                        Filter.among("topic", Difficulty.DifficultyTopic.values()),
                        Filter.among("status", Difficulty.DifficultyStatus.values())),
                List.of(Sort.latestFirst("reported", "encountered_at")),
                List.of(
                        Listing.Column.of("field.title", this::title),
                        Listing.Column.of(
                                "field.topic", it -> List.of(it.statement().topic())),
                        Listing.Column.of(
                                "field.encounteredOn", it -> it.statement().encounteredOn()),
                        Listing.Column.of("field.status", Difficulty::status)));
    }

    @Override
    public List<Action<Difficulty, ?>> actions() {
        Consumer<RecordContext<Difficulty>> changeable =
                context -> context.state().checkChangeable(context.metadata());
        return List.of(
                Action.of(Difficulty.Amend.class, changeable, this::send)
                        .amending(
                                context -> new Difficulty.Amend(context.state().statement())),
                Action.of(Difficulty.Withdraw.class, changeable, this::send));
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(this);
    }

    @Override
    public Class<Statement> input() {
        return Statement.class;
    }

    @Override
    public void guard(Actor actor) {
        Difficulty.checkBureau(actor.party());
    }

    @Override
    public ActionResult create(Actor actor, Statement statement, EventMetadata metadata) {
        String id = Ids.next();
        store.send(Difficulty.STREAM, id, new Difficulty.NoteDifficulty(id, statement), metadata);
        return ActionResult.of(id);
    }

    @Override
    public Object title(Difficulty it) {
        return it.statement().title();
    }

    @Override
    public Statement particulars(Difficulty it) {
        return it.statement();
    }

    @Override
    public Class<DifficultyView> viewType() {
        return DifficultyView.class;
    }

    @Override
    public DifficultyView view(RecordContext<Difficulty> reader) {
        return new DifficultyView(reader.state().statement(), reader.state().status());
    }
}
