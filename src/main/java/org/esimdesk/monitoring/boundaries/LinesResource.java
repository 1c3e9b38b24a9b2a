package org.esimdesk.monitoring.boundaries;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.jobs.JobQueue;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.monitoring.boundaries.LinesEvent.Uploaded;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.FileRejection;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(58)
class LinesResource extends Resource<LinesFile> implements CreateAction<LinesResource.NewLines> {
    /** Each is held in memory for as long as it is in force. */
    private static final int MOST_IN_FORCE = 10;

    record NewLines(String name, FileRef file, OfficialLines.@Nullable LineKind polygonsAre) {}

    record LinesFacts(String name, Party administration, FileRef file, LinesFile.LinesStatus status) {}

    record LinesView(
            @Inline LinesFacts facts,
            List<OfficialLines.Replaced> replaced,
            @Nullable FileRejection rejection) {}

    private final JobQueue jobs;

    LinesResource(Store store, JobQueue jobs) {
        super("official-lines", LinesFile.STREAM, store);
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
    public Listing<?> listing() {
        return listingOf(
                List.of(
                        Filter.party("administration", "v.owner"),
                        Filter.among("status", LinesFile.LinesStatus.values())),
                List.of(Sort.latestFirst("uploaded", "uploaded_at")),
                List.of(
                        Listing.Column.of("field.name", this::title),
                        Listing.Column.of("field.administration", LinesFile::owner),
                        Listing.Column.of("field.status", LinesFile::status)));
    }

    @Override
    public List<Action<LinesFile, ?>> actions() {
        return List.of(Action.of(
                LinesFile.Withdraw.class,
                (RecordContext<LinesFile> context) -> context.state().checkWithdrawable(context.metadata()),
                this::send));
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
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
    public ActionResult create(Actor actor, NewLines entered, EventMetadata metadata) {
        if (store.queries()
                        .count(
                                listing().table(),
                                Condition.where("v.owner = ? AND v.status IN ('checking', 'in-force')", actor.party()),
                                MOST_IN_FORCE)
                >= MOST_IN_FORCE) {
            throw Refusal.conflict("too-many-lines", MOST_IN_FORCE);
        }
        String id = Ids.next();
        store.send(
                LinesFile.STREAM,
                id,
                new LinesFile.UploadLines(
                        id, new Uploaded(entered.name, entered.file, entered.polygonsAre, actor.language())),
                metadata);
        jobs.enqueue(LinesCheck.KIND, id);
        return ActionResult.of(id);
    }

    @Override
    public Object title(LinesFile lines) {
        return lines.upload().name();
    }

    @Override
    public LinesFacts particulars(LinesFile lines) {
        return new LinesFacts(
                lines.upload().name(), lines.owner(), lines.upload().file(), lines.status());
    }

    @Override
    public Optional<Function<RecordContext<LinesFile>, List<FileRef>>> files() {
        return Optional.of(reader -> List.of(reader.state().upload().file()));
    }

    @Override
    public Class<LinesView> viewType() {
        return LinesView.class;
    }

    @Override
    public LinesView view(RecordContext<LinesFile> reader) {
        return new LinesView(
                particulars(reader.state()),
                reader.state().replaced(),
                reader.state().rejection());
    }
}
