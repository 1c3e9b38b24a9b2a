package org.esimdesk.reports;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Desk;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.Listing;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Inline;
import org.esimdesk.parties.Actor;
import org.esimdesk.reports.Difficulty.Statement;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.esimdesk.store.StreamType;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(67)
class DifficultyDesk extends Desk<Difficulty> implements Creation<Statement> {
    record DifficultyView(@Inline Statement statement, Difficulty.DifficultyStatus status) {}

    DifficultyDesk(Store store) {
        super("difficulties", Difficulty.STREAM, store);
    }

    @Bean
    static StreamType<Difficulty, DifficultyEvent> difficultyStream() {
        return Difficulty.STREAM;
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
    public Listing<Difficulty> listing() {
        return new Listing<>(
                Difficulty.STREAM.table(),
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
        Consumer<Attempt<Difficulty>> changeable = attempt -> attempt.state().checkChangeable(attempt.stamp());
        return List.of(
                Action.of(Difficulty.Amend.class, changeable, this::send)
                        .amending(
                                attempt -> new Difficulty.Amend(attempt.state().statement())),
                Action.of(Difficulty.Withdraw.class, changeable, this::send));
    }

    @Override
    public Optional<Creation<?>> creation() {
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
    public Outcome create(Actor actor, Statement statement, Stamp stamp) {
        String id = Ids.next();
        store.send(Difficulty.STREAM, id, new Difficulty.Note(id, statement), stamp);
        return Outcome.of(id);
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
    public Class<DifficultyView> answerType() {
        return DifficultyView.class;
    }

    @Override
    public DifficultyView answer(Attempt<Difficulty> reader) {
        return new DifficultyView(reader.state().statement(), reader.state().status());
    }
}
