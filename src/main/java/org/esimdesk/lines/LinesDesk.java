package org.esimdesk.lines;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Desk;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.Listing;
import org.esimdesk.desks.Outcome;
import org.esimdesk.desks.Rejection;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Inline;
import org.esimdesk.jobs.Jobs;
import org.esimdesk.lines.LinesEvent.Uploaded;
import org.esimdesk.maps.OfficialLines;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(58)
class LinesDesk extends Desk<Lines> implements Creation<LinesDesk.NewLines> {
    /** Each is held in memory for as long as it is in force. */
    private static final int MOST_IN_FORCE = 10;

    record NewLines(String name, FileRef file, OfficialLines.@Nullable LineKind polygonsAre) {}

    record LinesFacts(String name, Party administration, FileRef file, Lines.LinesStatus status) {}

    record LinesView(
            @Inline LinesFacts facts,
            List<OfficialLines.Replaced> replaced,
            @Nullable Rejection rejection) {}

    private final Jobs jobs;

    LinesDesk(Store store, Jobs jobs) {
        super("official-lines", Lines.STREAM, store);
        this.jobs = jobs;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.ENGINEERING;
    }

    /** They bear on everybody's results, so everybody sees those that were accepted. */
    @Override
    protected Condition visibleTo(Actor actor) {
        return Condition.where("v.accepted OR v.owner = ?", actor.party());
    }

    @Override
    public Listing<Lines> listing() {
        return new Listing<>(
                Lines.STREAM.table(),
                List.of(Filter.party("administration", "v.owner"), Filter.among("status", Lines.LinesStatus.values())),
                List.of(Sort.latestFirst("uploaded", "uploaded_at")),
                List.of(
                        Listing.Column.of("field.name", this::title),
                        Listing.Column.of("field.administration", Lines::owner),
                        Listing.Column.of("field.status", Lines::status)));
    }

    @Override
    public List<Action<Lines, ?>> actions() {
        return List.of(Action.of(
                Lines.Withdraw.class,
                (Attempt<Lines> attempt) -> attempt.state().checkWithdrawable(attempt.stamp()),
                this::send));
    }

    @Override
    public Optional<Creation<?>> creation() {
        return Optional.of(this);
    }

    @Override
    public Class<NewLines> input() {
        return NewLines.class;
    }

    @Override
    public void guard(Actor actor) {
        if (!actor.party().isAdministration()) {
            throw Refusal.forbidden("only-administrations");
        }
    }

    @Override
    public Outcome create(Actor actor, NewLines entered, Stamp stamp) {
        if (store.states(
                                Lines.STREAM,
                                Condition.where("v.owner = ? AND v.status IN ('checking', 'in-force')", actor.party()))
                        .size()
                >= MOST_IN_FORCE) {
            throw Refusal.conflict("too-many-lines", MOST_IN_FORCE);
        }
        String id = Ids.next();
        store.send(
                Lines.STREAM,
                id,
                new Lines.Upload(id, new Uploaded(entered.name, entered.file, entered.polygonsAre, actor.language())),
                stamp);
        jobs.enqueue(LinesCheck.KIND, id);
        return Outcome.of(id);
    }

    @Override
    public Object title(Lines lines) {
        return lines.upload().name();
    }

    @Override
    public LinesFacts particulars(Lines lines) {
        return new LinesFacts(
                lines.upload().name(), lines.owner(), lines.upload().file(), lines.status());
    }

    @Override
    public Optional<Function<Attempt<Lines>, List<FileRef>>> files() {
        return Optional.of(reader -> List.of(reader.state().upload().file()));
    }

    @Override
    public Class<LinesView> answerType() {
        return LinesView.class;
    }

    @Override
    public LinesView answer(Attempt<Lines> reader) {
        return new LinesView(
                particulars(reader.state()),
                reader.state().replaced(),
                reader.state().rejection());
    }
}
