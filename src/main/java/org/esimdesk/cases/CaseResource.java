package org.esimdesk.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.esimdesk.cases.annotations.Assignees;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseOutline;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Obligation;
import org.esimdesk.cases.model.Parties;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.reporting.CreateCase;
import org.esimdesk.cases.shortcuts.SavedFilters;
import org.esimdesk.cases.views.CaseFilters;
import org.esimdesk.cases.views.CaseRows;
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
import org.esimdesk.shared.fields.Names;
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
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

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
    private final Assignees assignees;
    private final SavedFilters savedFilters;

    CaseResource(
            Store store,
            CaseActions actions,
            CaseViews views,
            CreateCase createCase,
            PartyAccounts partyAccounts,
            CaseFilters filters,
            CaseTexts texts,
            Assignees assignees,
            SavedFilters savedFilters) {
        super("cases", Case.STREAM, store);
        this.actions = actions;
        this.views = views;
        this.createCase = createCase;
        this.partyAccounts = partyAccounts;
        this.filters = filters;
        this.texts = texts;
        this.assignees = assignees;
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

    @Override
    protected Versioned<Case> shown(Actor actor, Versioned<Case> present) {
        CaseOutline frozen =
                present.state().parties().find(actor.party()).orElseThrow().frozen();
        return frozen == null ? present : store.streams().at(Case.STREAM, present.id(), frozen.version());
    }

    @Override
    public Listing<Case> listing() {
        return new Listing<>(
                CaseRows.PARTY_TABLE,
                filters.all(),
                List.of(
                        Sort.latestFirst("changed", "changed_at").within("party"),
                        Sort.latestFirst("reported", "reported_at").within("party"),
                        OWN_DUE,
                        Sort.alphabetical("title", "search_key")),
                List.of(
                        Listing.Column.of(
                                "field.title", it -> it.file().report().title()),
                        Listing.Column.of("field.reference", it -> it.file().reference()),
                        Listing.Column.of("field.state", Case::stage),
                        Listing.Column.of("field.urgency", it -> it.file().urgent() ? Mark.URGENT : null),
                        Listing.Column.of(
                                "field.parties",
                                it -> it.parties().active().stream()
                                        .filter(party -> !party.isOperator())
                                        .map(party -> party.isBureau() ? party : party.id())
                                        .toList()),
                        new Listing.Column<>("field.ownDue", CaseResource::ownDue),
                        new Listing.Column<>(
                                "field.assignee",
                                reader -> assignees
                                        .of(reader.id(), reader.actor().party())
                                        .orElse(null))));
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

    /** What a list points out about a case. */
    public enum Mark {
        URGENT,
        OVERDUE,
        RELEASED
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

    /** First what the party owes, then help for an affected administration that is kept waiting, then the usual order. */
    @Override
    protected List<Action<Case, ?>> rank(RecordContext<Case> context, List<Action<Case, ?>> allowed) {
        Case it = context.state();
        Party acting = context.metadata().acting();
        List<String> first = new ArrayList<>();
        if (!CaseRules.unreviewed(it, context.actor().party()).isEmpty()) {
            first.addAll(List.of("confirm-record", "disown-record"));
        }
        it.duties().stream()
                .filter(duty -> duty.party().equals(acting))
                .forEach(duty -> first.addAll(meeting(duty.action())));
        boolean keptWaiting = it.duties().stream()
                .anyMatch(duty -> !duty.party().equals(acting)
                        && duty.overdueAt(context.metadata().recordedAt()));
        if (keptWaiting
                && acting.equals(it.parties().affected())
                && !it.progress().bureauAssists()) {
            first.add("request-assistance");
        }
        first.addAll(it.stage() == Stage.CLOSED ? List.of("enable-transmission", "reopen") : List.of("join-measure"));
        return allowed.stream()
                .sorted(Comparator.comparing(
                        action -> first.contains(action.name()) ? first.indexOf(action.name()) : first.size()))
                .toList();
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
        CaseRules.requireParty(context.state(), context.metadata());
        Party party = Party.among(context.state().parties().active(), name)
                .orElseThrow(() -> Refusal.forbidden("not-a-party", name));
        partyAccounts.checkMayRecord(context.actor().party(), party);
        return party;
    }

    @Override
    public Object title(Case it) {
        return Phrase.of("cases.name", it.file().reference(), it.file().report().title());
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

    private static List<String> meeting(Obligation obligation) {
        return switch (obligation) {
            case CLOSE -> List.of("close", "report-persisting");
            case CONFIRM_ORDER -> List.of("confirm-order", "decline-order");
            case ADD_PARTY -> List.of("identify-source", "add-party", "request-assistance");
            default -> List.of(Names.kebab(obligation));
        };
    }

    private static @Nullable Object ownDue(RecordContext<Case> reader) {
        Party party = reader.actor().party();
        if (!reader.state().parties().includes(party)) {
            return Mark.RELEASED;
        }
        return reader.state().duties().stream()
                .filter(duty -> duty.party().equals(party))
                .findFirst()
                .<Object>map(duty -> duty.overdueAt(reader.metadata().recordedAt()) ? Mark.OVERDUE : duty.dueAt())
                .orElse(null);
    }
}
