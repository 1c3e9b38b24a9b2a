package org.esimdesk.registers.filings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.RegisterResource;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.layout.Task;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.TaskQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The pages and API routes of filings. */
@Component
@Order(52)
class FilingResource extends RegisterResource<Filing> {
    private record TrackedFiling(
            FilingStatus status, @Inline FilingParticulars particulars) {}

    private final Networks networks;
    private final FilingAccess access;
    private final FilingActions actions;
    private final CreateFiling createFiling;

    FilingResource(
            Store store,
            PartyAccounts partyAccounts,
            Networks networks,
            FilingAccess access,
            FilingActions actions,
            CreateFiling createFiling) {
        super("filings", Filing.STREAM, store, partyAccounts);
        this.networks = networks;
        this.access = access;
        this.actions = actions;
        this.createFiling = createFiling;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.ENGINEERING;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return true;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return FilingAccess.visibleTo(actor.party());
    }

    @Override
    public Condition eventsVisibleTo(Actor actor) {
        return FilingAccess.eventsVisibleTo(actor.party());
    }

    @Override
    protected long lastShown(Actor actor, Versioned<Filing> present) {
        return access.sight(actor.party(), present.state())
                .map(VisibleVersions::last)
                .orElse(present.version());
    }

    @Override
    protected long firstShown(RecordContext<Filing> reader) {
        return access.sight(reader.actor().party(), reader.state())
                .map(VisibleVersions::first)
                .orElse(1L);
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(
                        new Filter(
                                "status",
                                Filter.choices(FilingStatus.values()),
                                (actor, status) -> FilingAccess.hasStatus(actor.party(), status)),
                        Filter.among("finding", Finding.values()),
                        Networks.filter(),
                        Filter.among("kind", EsimKind.values())),
                List.of(Sort.alphabetical("name", "name_key"), Sort.alphabetical("party", "owner")),
                List.of(
                        Listing.Column.of("field.name", Filing::name),
                        Listing.Column.of(
                                "field.kind", filing -> List.of(filing.station().kind())),
                        Listing.Column.of("field.network", Filing::network),
                        Listing.Column.of(
                                "field.notifying", filing -> filing.custody().label()),
                        Listing.Column.of("field.status", Filing::status),
                        Listing.Column.of("field.finding", Filing::finding)));
    }

    @Override
    public List<Choice> tools(Actor actor) {
        return actor.party().isBureau() && actor.mayChange()
                ? List.of(new Choice("/filings/re-examine", Phrase.of("filings.re-examine")))
                : List.of();
    }

    @Override
    protected void preload(Actor actor, List<Filing> listed) {
        networks.preload(listed.stream().map(it -> it.network().id()).toList());
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createFiling);
    }

    @Override
    protected List<Action<Filing, ?>> entryActions() {
        return actions.all();
    }

    @Override
    protected void checkConfirmable(Filing filing) {
        networks.get(filing.network().id()).checkConfirmed();
    }

    @Override
    public FilingView.FilingFacts particulars(Filing filing) {
        return new FilingView.FilingFacts(
                filing.custody(),
                filing.custody().owner(),
                filing.network(),
                filing.particulars(),
                filing.procedure().commitments());
    }

    @Override
    protected Record tracked(Filing filing) {
        return new TrackedFiling(filing.status(), filing.particulars());
    }

    @Override
    public Class<FilingView> viewType() {
        return FilingView.class;
    }

    @Override
    public FilingView view(RecordContext<Filing> reader) {
        Filing filing = reader.state();
        FilingProcedure procedure = filing.procedure();
        boolean drafting = procedure.editable() && filing.keptBy(reader.actor().party());
        Assessment today = drafting && !reader.moment().isPast() ? actions.assess(filing) : null;
        Examination examination = procedure.examination();
        return new FilingView(
                particulars(filing),
                filing.status(),
                networks.get(filing.network().id(), reader.moment())
                        .particulars()
                        .dateOfReceipt(),
                procedure.questions(),
                drafting ? today : procedure.assessment(),
                !drafting,
                examination == null ? null : examination.calculated(),
                examination != null && examination.pfdNotExamined(),
                procedure.decision(),
                procedure.publication());
    }

    @Override
    protected Optional<TaskQuery<Filing>> ownTasks(Actor actor) {
        Party party = actor.party();
        Condition underWay = Condition.where("v.status NOT IN ('published', 'withdrawn') AND v.holds_for = 'all'")
                .and(party.isBureau() ? Condition.ALWAYS : Condition.where("v.owner = ?", party));
        return Optional.of(TaskQuery.each(
                underWay,
                filing -> Task.undated(
                                filing.procedure().editable() ? filing.custody().owner() : Party.BUREAU,
                                Phrase.of("task.filing-" + Names.kebab(filing.status())),
                                title(filing),
                                path(filing.id()))
                        .under(filing.procedure().editable() ? Provision.RESOLVES_1_1_4 : Provision.RESOLVES_1_1_5)));
    }

    @Override
    protected Stream<@Nullable Party> othersConcerned(Filing filing) {
        return Stream.of(Party.BUREAU, networks.get(filing.network().id()).operator());
    }
}
