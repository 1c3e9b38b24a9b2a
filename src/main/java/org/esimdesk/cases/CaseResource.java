package org.esimdesk.cases;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseOutline;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Parties;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.reporting.CreateCase;
import org.esimdesk.cases.shortcuts.SavedFilters;
import org.esimdesk.cases.views.CaseFilters;
import org.esimdesk.cases.views.CaseProjection;
import org.esimdesk.cases.views.CaseSummaries;
import org.esimdesk.cases.views.CaseSummary;
import org.esimdesk.cases.views.CaseTexts;
import org.esimdesk.cases.views.CaseView;
import org.esimdesk.cases.views.CaseViews;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.authorizations.Briefing;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.esimdesk.web.resources.SubResource;
import org.esimdesk.web.search.Passage;
import org.esimdesk.web.search.SearchQuery;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Cases as a resource: who sees one, how they are listed, and what a page or the API gives of each. */
@Component
@Order(10)
public class CaseResource extends Resource<Case> implements SavedFilters.Target {
    public static final Sort OWN_DUE = Sort.earliestFirst("due", "own_due_at").within("party");

    private record TrackedCase(Stage state, @Inline InterferenceReport complaint) {}

    private final CaseActions actions;
    private final CaseViews views;
    private final CreateCase createCase;
    private final PartyAccounts partyAccounts;
    private final CaseFilters filters;
    private final CaseTexts texts;
    private final CaseSummaries summaries;
    private final SavedFilters savedFilters;

    CaseResource(
            Store store,
            CaseActions actions,
            CaseViews views,
            CreateCase createCase,
            PartyAccounts partyAccounts,
            CaseFilters filters,
            CaseTexts texts,
            CaseSummaries summaries,
            SavedFilters savedFilters) {
        super("cases", Case.STREAM, store);
        this.actions = actions;
        this.views = views;
        this.createCase = createCase;
        this.partyAccounts = partyAccounts;
        this.filters = filters;
        this.texts = texts;
        this.summaries = summaries;
        this.savedFilters = savedFilters;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.WORK;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return Condition.where("v.party = ?", actor.party());
    }

    /** A released party sees the case as it stood at its release. */
    @Override
    protected long lastShown(Actor actor, Versioned<Case> present) {
        CaseOutline frozen =
                present.state().parties().find(actor.party()).orElseThrow().frozen();
        return frozen == null ? present.version() : frozen.version();
    }

    @Override
    protected void preload(Actor actor, List<Case> cases) {
        views.preload(actor.party(), cases);
    }

    @Override
    public Optional<Class<? extends Record>> summaryType() {
        return Optional.of(CaseSummary.class);
    }

    @Override
    public Listing<?> listing() {
        return new Listing<>(
                CaseProjection.PARTY_TABLE,
                filters.all(),
                List.of(
                        Sort.latestFirst("changed", "changed_at").within("party"),
                        Sort.latestFirst("reported", "reported_at").within("party"),
                        OWN_DUE,
                        Sort.alphabetical("title", "search_key")),
                List.<Listing.Column<CaseSummary>>of(
                        new Listing.Column<>("field.title", CaseSummary::title),
                        new Listing.Column<>("field.reference", CaseSummary::reference),
                        new Listing.Column<>("field.state", CaseSummary::state),
                        new Listing.Column<>("field.urgency", CaseSummary::urgency),
                        new Listing.Column<>("field.parties", CaseSummary::administrations),
                        new Listing.Column<>("field.ownDue", CaseSummary::due),
                        new Listing.Column<>("field.assignee", CaseSummary::assignee)),
                summaries::page);
    }

    @Override
    public Optional<List<Choice>> savedFilters(Actor actor) {
        return Optional.of(savedFilters.links(actor.party()));
    }

    @Override
    protected Condition readablePassages(Actor actor) {
        return Passage.sharedUpTo("v.seen_version").or(Passage.privateTo(actor.party()));
    }

    @Override
    protected List<String> matchedTexts(RecordContext<Case> reader, SearchQuery query) {
        return texts.matching(reader, query);
    }

    @Override
    public List<Choice> tools(Actor actor) {
        return actor.party().isAdministration() && actor.mayChange()
                ? List.of(new Choice("/cases/received", Phrase.of("cases.received")))
                : List.of();
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createCase);
    }

    @Override
    public List<Action<Case, ?>> actions() {
        return actions.all();
    }

    @Override
    protected List<Action<Case, ?>> rank(RecordContext<Case> context, List<Action<Case, ?>> allowed) {
        return CaseActions.rank(context, allowed);
    }

    @Override
    protected List<Party> recordableParties(RecordContext<Case> context) {
        Parties parties = context.state().parties();
        Party recorder = context.actor().party();
        if (recorder.isOperator() || !parties.includes(recorder)) {
            return List.of();
        }
        return parties.active().stream()
                .filter(party -> !party.equals(recorder) && !partyAccounts.hasAccounts(party))
                .toList();
    }

    @Override
    protected Party recordFor(RecordContext<Case> context, String name) {
        CaseRules.PARTY.require(context.state(), context.metadata());
        Party party = Party.among(context.state().parties().active(), name)
                .orElseThrow(() -> Refusal.forbidden("not-a-party", name));
        partyAccounts.checkMayRecord(context.actor().party(), party);
        return party;
    }

    @Override
    public Object title(Case it) {
        return CaseSummary.name(it.file().reference(), it.file().report().title());
    }

    @Override
    public InterferenceReport particulars(Case it) {
        return it.file().report();
    }

    @Override
    protected Record tracked(Case it) {
        return new TrackedCase(it.stage(), particulars(it));
    }

    @Override
    public Condition eventsVisibleTo(Actor actor) {
        return visibleTo(actor).and(Condition.where("e.sequence_number < v.seen_version"));
    }

    @Override
    public Class<CaseView> viewType() {
        return CaseView.class;
    }

    @Override
    public CaseView view(RecordContext<Case> reader) {
        return views.of(reader);
    }

    @Override
    public Optional<SubResource<Case, ?>> subResource() {
        return Optional.of(new SubResource<>("stations", Briefing.class, views::briefing));
    }

    @Override
    public Optional<Function<RecordContext<Case>, List<FileRef>>> files() {
        return Optional.of(views::files);
    }

    @Override
    public List<Party> concerned(Case it) {
        return it.parties().where(any -> true);
    }
}
