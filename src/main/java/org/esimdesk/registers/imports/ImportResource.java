package org.esimdesk.registers.imports;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.jobs.JobQueue;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.imports.Import.ImportStatus;
import org.esimdesk.registers.imports.ImportEvent.Uploaded;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.ActionResult;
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
@Order(61)
class ImportResource extends Resource<Import> implements CreateAction<ImportResource.NewImport> {
    private static final int MOST_RUNNING = 10;
    private static final int FIRST_ROWS = 50;

    record NewImport(
            RegisterSheets.ImportTarget register,
            FileRef file,
            @Folded @Prose @Nullable String reason,
            @Folded @Nullable DateOrder dateOrder,
            @Folded @Nullable String encoding) {}

    record ImportFacts(RegisterSheets.ImportTarget register, FileRef file, ImportStatus status) {}

    /** @param percent of the job that is running */
    record ImportView(
            @Inline ImportFacts facts,
            @Nullable Integer percent,
            @Nullable ImportCounts tally,
            @Nullable FileRejection rejection) {}

    /** @param rows the first few: errors, then changes, then the others */
    record ImportOverview(List<String> ignored, List<RowResult> rows) {}

    private final JobQueue jobs;
    private final RegisterSheets sheets;
    private final ImportReports reports;

    ImportResource(Store store, JobQueue jobs, RegisterSheets sheets, ImportReports reports) {
        super("imports", Import.STREAM, store);
        this.jobs = jobs;
        this.sheets = sheets;
        this.reports = reports;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return Condition.where("v.owner = ?", actor.party());
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(Filter.among("status", ImportStatus.values())),
                List.of(Sort.latestFirst("uploaded", "uploaded_at")),
                List.of(
                        Listing.Column.of("field.file", this::title),
                        Listing.Column.of(
                                "field.register", file -> List.of(file.upload().register())),
                        Listing.Column.of(
                                "imports.uploaded-at", file -> file.uploadedBy().recordedAt()),
                        Listing.Column.of("field.status", Import::status)));
    }

    @Override
    public List<Action<Import, ?>> actions() {
        return List.of(
                Action.of(
                        Import.Confirm.class,
                        (RecordContext<Import> context) -> context.state().checkConfirmable(),
                        (context, confirm) -> {
                            send(context, confirm);
                            jobs.enqueue(ImportJobs.IMPORT, context.id());
                        }),
                Action.of(
                        Import.Discard.class,
                        (RecordContext<Import> context) -> context.state().checkUndecided(),
                        this::send));
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(this);
    }

    @Override
    public Class<NewImport> input() {
        return NewImport.class;
    }

    @Override
    public void guard(Actor actor) {
        if (actor.isHost()) {
            throw Refusal.forbidden("only-administrations");
        }
    }

    @Override
    public ActionResult create(Actor actor, NewImport entered, EventMetadata metadata) {
        sheets.of(entered.register).createAction.guard(actor);
        Condition running = visibleTo(actor).and(Condition.where("v.status IN ('checking', 'importing')"));
        if (store.queries().count(listing().table(), running, MOST_RUNNING) >= MOST_RUNNING) {
            throw Refusal.conflict("too-many-imports", MOST_RUNNING);
        }
        Uploaded upload = new Uploaded(
                entered.register,
                entered.file,
                entered.reason,
                entered.dateOrder,
                known(entered.encoding),
                actor.language());
        String id = Ids.next();
        store.send(Import.STREAM, id, new Import.UploadImport(id, upload), metadata);
        jobs.enqueue(ImportJobs.PREVIEW, id);
        return ActionResult.of(id);
    }

    @Override
    public Object title(Import file) {
        return file.upload().file().name();
    }

    @Override
    public ImportFacts particulars(Import file) {
        return new ImportFacts(file.upload().register(), file.upload().file(), file.status());
    }

    @Override
    public Optional<Function<RecordContext<Import>, List<FileRef>>> files() {
        return Optional.of(reader -> List.of(reader.state().upload().file()));
    }

    @Override
    public Class<ImportView> viewType() {
        return ImportView.class;
    }

    @Override
    public ImportView view(RecordContext<Import> reader) {
        Import file = reader.state();
        OptionalInt percent = file.busy() && !reader.moment().isPast() ? jobs.percent(file.id()) : OptionalInt.empty();
        return new ImportView(
                particulars(file), percent.isPresent() ? percent.getAsInt() : null, file.tally(), file.rejection());
    }

    @Override
    public Optional<SubResource<Import, ?>> subResource() {
        return Optional.of(new SubResource<>("overview", ImportOverview.class, reader -> overview(reader.state())));
    }

    private ImportOverview overview(Import file) {
        ImportReports.ImportReport report = reports.of(file);
        List<RowResult> first = Stream.of(
                        RowResult.RowEffect.ERROR,
                        RowResult.RowEffect.CHANGE,
                        RowResult.RowEffect.CREATE,
                        RowResult.RowEffect.UNCHANGED)
                .flatMap(effect -> report.rows().stream().filter(row -> row.effect() == effect))
                .limit(FIRST_ROWS)
                .toList();
        return new ImportOverview(report.ignored(), first);
    }

    private static @Nullable String known(@Nullable String encoding) {
        try {
            return encoding == null ? null : Charset.forName(encoding).name();
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("encoding", "log-not-an-encoding");
        }
    }
}
