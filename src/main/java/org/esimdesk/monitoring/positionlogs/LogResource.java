package org.esimdesk.monitoring.positionlogs;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.esimdesk.cases.Cases;
import org.esimdesk.cases.model.Evidence;
import org.esimdesk.engineering.atlas.MapIdentity;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.jobs.JobQueue;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.monitoring.positionlogs.LogCommand.RequestReading;
import org.esimdesk.monitoring.positionlogs.LogCommand.Screen;
import org.esimdesk.monitoring.positionlogs.LogCommand.Withdraw;
import org.esimdesk.monitoring.positionlogs.LogEvent.Read;
import org.esimdesk.monitoring.positionlogs.LogEvent.Screened;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.FileRejection;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.esimdesk.web.resources.SubResource;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(15)
class LogResource extends Resource<UploadedLog> {
    record ReadAgain(@Inline ReadingInstructions instructions, boolean screenAtOnce) {}

    record AddToCase(
            @Between(min = 1, max = Integer.MAX_VALUE) int episode,
            @Named("case") String inCase,
            @Prose @Nullable String text) {}

    record LogFacts(
            FileRef file,
            @Nullable Long positions,
            @Nullable Integer tracks,
            @Nullable Instant coversFrom,
            @Nullable Instant coversUntil,
            @Nullable Long episodes) {}

    /** @param percent of the job that is running */
    record LogView(
            @Inline LogFacts facts,
            UploadedLog.LogStatus status,
            @Nullable Integer percent,
            @Nullable FileRejection rejection,
            @Nullable MapIdentity map) {}

    private record TrackedLog(UploadedLog.LogStatus status) {}

    private final CreatePositionLog createLog;
    private final JobQueue jobs;
    private final LogFiles files;
    private final Cases cases;

    LogResource(Store store, CreatePositionLog createLog, JobQueue jobs, LogFiles files, Cases cases) {
        super("position-logs", UploadedLog.STREAM, store);
        this.createLog = createLog;
        this.jobs = jobs;
        this.files = files;
        this.cases = cases;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.WORK;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return actor.party().isAdministration() || actor.party().isOperator();
    }

    /** Tracks are confidential, even from an operator's own administration. */
    @Override
    protected Condition visibleTo(Actor actor) {
        return Condition.where("v.owner = ?", actor.party());
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(Filter.among("status", UploadedLog.LogStatus.values())),
                List.of(Sort.latestFirst("uploaded", "uploaded_at"), Sort.alphabetical("name", "search_key")),
                List.of(
                        Listing.Column.of("field.file", this::title),
                        Listing.Column.of("field.coversFrom", log -> particulars(log).coversFrom),
                        Listing.Column.of("field.positions", log -> particulars(log).positions),
                        Listing.Column.of("field.episodes", log -> particulars(log).episodes),
                        Listing.Column.of("field.status", UploadedLog::status)));
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createLog);
    }

    @Override
    public List<Action<UploadedLog, ?>> actions() {
        return List.of(
                Action.of(Screen.class, when(UploadedLog::checkScreenable), this::sendAndRun),
                Action.of(
                                ReadAgain.class,
                                when(UploadedLog::checkReadable),
                                (context, again) -> sendAndRun(
                                        context,
                                        new RequestReading(createLog.request(
                                                context.actor(), again.instructions, again.screenAtOnce))))
                        .amending(context -> new ReadAgain(
                                context.state().request().instructions(),
                                context.state().request().screenAtOnce()))
                        .offering(context -> ReadingInstructions.OFFERS),
                Action.of(
                                AddToCase.class,
                                when(log -> log.checkStatus(UploadedLog.LogStatus.SCREENED)),
                                this::addToCase)
                        .offering(context -> FormOptions.NONE.suggest("case", cases.openTo(context.actor()))),
                Action.of(Withdraw.class, when(UploadedLog::checkWithdrawable), this::send));
    }

    @Override
    public Object title(UploadedLog log) {
        return log.file().name();
    }

    @Override
    public LogFacts particulars(UploadedLog log) {
        Read read = log.read();
        return read == null
                ? new LogFacts(log.file(), null, null, null, null, null)
                : new LogFacts(
                        log.file(),
                        read.positions(),
                        read.tracks(),
                        read.from(),
                        read.until(),
                        log.screened() == null ? null : log.screened().episodes());
    }

    @Override
    protected Record tracked(UploadedLog log) {
        return new TrackedLog(log.status());
    }

    @Override
    public Optional<Function<RecordContext<UploadedLog>, List<FileRef>>> files() {
        return Optional.of(reader -> List.of(reader.state().file()));
    }

    @Override
    public Class<LogView> viewType() {
        return LogView.class;
    }

    @Override
    public LogView view(RecordContext<UploadedLog> reader) {
        UploadedLog log = reader.state();
        OptionalInt percent = log.busy() && !reader.moment().isPast() ? jobs.percent(log.id()) : OptionalInt.empty();
        return new LogView(
                particulars(log),
                log.status(),
                percent.isPresent() ? percent.getAsInt() : null,
                log.rejection(),
                log.screened() == null ? null : log.screened().map());
    }

    @Override
    public Optional<SubResource<UploadedLog, ?>> subResource() {
        return Optional.of(
                new SubResource<>("result", LogOverview.class, reader -> LogOverview.of(reader.state(), files)));
    }

    private void addToCase(RecordContext<UploadedLog> context, AddToCase add) {
        UploadedLog log = context.state();
        Screened screened = requireNonNull(log.screened());
        LogResult.NumberedEpisode found = files.result(screened)
                .episodes()
                .filter(any -> any.number() == add.episode)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("episode", "unknown-episode", add.episode));
        cases.addEvidence(
                context.actor(),
                add.inCase,
                Evidence.of(found.name(), found.episode(), log.file(), screened.map()),
                add.text);
    }

    private void sendAndRun(RecordContext<UploadedLog> context, Record command) {
        send(context, command);
        jobs.enqueue(LogJob.KIND, context.id());
    }

    private static Consumer<RecordContext<UploadedLog>> when(Consumer<UploadedLog> rule) {
        return context -> rule.accept(context.state());
    }
}
