package org.esimdesk.registers.authorizations;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.RegisterResource;
import org.esimdesk.registers.authorizations.Acceptance.AcceptanceStatus;
import org.esimdesk.registers.authorizations.AuthorizationCommand.ChangeTerms;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Grant;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Refuse;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Reinstate;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Renew;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Revoke;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Suspend;
import org.esimdesk.registers.authorizations.AuthorizationCommand.Withdraw;
import org.esimdesk.registers.imports.RegisterSheet;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.layout.Task;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.SubResource;
import org.esimdesk.web.resources.TaskQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The pages and API routes of the register of authorizations. */
@Component
@Order(30)
class AuthorizationResource extends RegisterResource<Authorization> {
    record AuthorizationFacts(
            @Internal Custody custody,
            Party grantor,
            @Nullable Party applicant,
            @Inline AuthorizationTerms terms) {}

    /** @param unrecordedRanges the ranges that now break its condition under recognizing a) */
    record AuthorizationView(
            @Inline AuthorizationFacts facts,
            Standing status,
            AcceptanceStatus acceptance,
            List<Assignment> assignments,
            List<Band> unrecordedRanges) {}

    private record TrackedAuthorization(
            Standing status, @Inline AuthorizationFacts facts) {}

    record Amend(
            @Inline TermsInput terms,
            boolean correction,
            @Prose String reason) {}

    private final Networks networks;
    private final CreateAuthorization createAuthorization;
    private final Briefings briefings;

    AuthorizationResource(
            Store store,
            PartyAccounts partyAccounts,
            Networks networks,
            CreateAuthorization createAuthorization,
            Briefings briefings) {
        super("authorizations", Authorization.STREAM, store, partyAccounts);
        this.networks = networks;
        this.createAuthorization = createAuthorization;
        this.briefings = briefings;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        Party party = actor.party();
        Condition concerned = party.isOperator()
                ? Condition.where(
                        "v.applicant = ? OR (v.notifying = ? AND v.holder_key = ?)",
                        party,
                        party.answerable(),
                        TypedText.identifierKey(party.label()))
                : Condition.where("v.notifying = ?", party);
        return concerned.and(EntryAccess.holdingForAll()).or(EntryAccess.entrustedTo(party));
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(
                        new Filter("status", Filter.choices(Standing.values()), (actor, value) -> standing(value)),
                        Filter.party("grantor", "v.owner"),
                        Networks.filter(),
                        Filter.among("kind", EsimKind.values())),
                List.of(
                        Sort.latestFirst("changed", "changed_at"),
                        Sort.earliestFirst("ends", "ends_at"),
                        Sort.alphabetical("name", "search_key")),
                List.of(
                        Listing.Column.of(
                                "field.network",
                                authorization -> authorization.terms().network()),
                        Listing.Column.of(
                                "field.grantor",
                                authorization -> authorization.custody().label()),
                        Listing.Column.of(
                                "field.holder",
                                authorization -> authorization.terms().holder()),
                        Listing.Column.of(
                                "field.kind",
                                authorization -> List.of(authorization.terms().kind())),
                        Listing.Column.of(
                                "field.validUntil",
                                authorization -> authorization.terms().validUntil()),
                        new Listing.Column<>(
                                "field.status",
                                reader -> reader.state()
                                        .standingOn(reader.metadata().recordedAt()))));
    }

    @Override
    public List<Choice> tools(Actor actor) {
        return RegisterSheet.link(this, actor);
    }

    @Override
    protected void preload(Actor actor, List<Authorization> listed) {
        networks.preload(listed.stream().map(it -> it.terms().network().id()).toList());
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createAuthorization);
    }

    @Override
    protected List<Action<Authorization, ?>> entryActions() {
        Stream<Action<Authorization, ?>> answers = Stream.of(
                Action.of(
                        AuthorizationCommand.Accept.class,
                        when(AuthorizationRules::accept).andThen(this::checkOwnIfOperator),
                        this::send),
                Action.of(
                        AuthorizationCommand.Contest.class,
                        when(AuthorizationRules::contest).andThen(this::checkOwnIfOperator),
                        this::send));
        Stream<Action<Authorization, ?>> decisions = Stream.<Action<Authorization, ?>>of(
                        Action.of(Grant.class, when(AuthorizationRules::decide), this::sendIfConditionHolds),
                        Action.of(Refuse.class, when(AuthorizationRules::decide), this::send),
                        Action.of(Reinstate.class, when(AuthorizationRules::reinstate), this::sendIfConditionHolds),
                        Action.of(Amend.class, when(AuthorizationRules::amend), this::amend)
                                .amending(context ->
                                        new Amend(TermsInput.of(context.state().terms()), false, "")),
                        Action.of(Renew.class, when(AuthorizationRules::renew), this::sendIfConditionHolds),
                        Action.of(Suspend.class, when(AuthorizationRules::suspend), this::send),
                        Action.of(Revoke.class, when(AuthorizationRules::revoke), this::send),
                        Action.of(Withdraw.class, when(AuthorizationRules::withdraw), this::send))
                .<Action<Authorization, ?>>map(action -> action.with(Action.Trait.DATED));
        return Stream.concat(answers, decisions).toList();
    }

    @Override
    public Object title(Authorization authorization) {
        return Phrase.of("authorizations.name", authorization.terms().network(), authorization.grantor());
    }

    @Override
    public AuthorizationFacts particulars(Authorization authorization) {
        return new AuthorizationFacts(
                authorization.custody(), authorization.grantor(), authorization.applicant(), authorization.terms());
    }

    @Override
    protected Record tracked(Authorization authorization) {
        return new TrackedAuthorization(authorization.standing(), particulars(authorization));
    }

    @Override
    public Class<AuthorizationView> viewType() {
        return AuthorizationView.class;
    }

    @Override
    public AuthorizationView view(RecordContext<Authorization> reader) {
        Authorization authorization = reader.state();
        Network network = networks.get(authorization.terms().network().id(), reader.moment());
        return new AuthorizationView(
                particulars(authorization),
                authorization.standingOn(reader.now()),
                authorization.acceptance().status(),
                network.particulars().assignments(),
                authorization.terms().unrecordedOn(network));
    }

    @Override
    protected Optional<TaskQuery<Authorization>> ownTasks(Actor actor) {
        Condition undecided =
                Condition.where("v.standing = ? AND ? IN (v.owner, v.applicant)", Standing.APPLIED_FOR, actor.party());
        Condition unaccepted = Condition.where(
                "v.awaits_acceptance AND v.ends_at > ? AND ? IN (v.owner, v.notifying)", store.now(), actor.party());
        return Optional.of(TaskQuery.each(undecided.or(unaccepted), it -> {
            boolean applied = it.standing() == Standing.APPLIED_FOR;
            return Task.undated(
                            applied ? it.grantor() : it.notifying(),
                            Phrase.of(applied ? "task.decide" : "task.accept"),
                            title(it),
                            path(it.id()))
                    .under(Provision.RESOLVES_3);
        }));
    }

    @Override
    public Optional<SubResource<Authorization, ?>> subResource() {
        return Optional.of(new SubResource<>("stations", Briefing.class, this::briefing));
    }

    /** To apply is to put the station's characteristics before the grantor, whether or not a finding is published. */
    private Briefing briefing(RecordContext<Authorization> reader) {
        Authorization authorization = reader.state();
        AuthorizationTerms terms = authorization.terms();
        Briefings.BriefingQuery query = new Briefings.BriefingQuery(
                reader.actor().party(),
                authorization.grantor(),
                Collections.max(List.of(reader.now(), terms.start())),
                reader.moment(),
                authorization.applicant() != null);
        return terms.terminals().isEmpty()
                ? briefings.ofNetwork(query, terms.network().id(), terms.kind())
                : briefings.ofTerminals(query, terms.terminals());
    }

    private Condition standing(String value) {
        Instant now = store.now();
        return switch (value) {
            case "expired" -> Condition.where("v.standing IN ('granted', 'suspended') AND v.ends_at <= ?", now);
            case "granted", "suspended" -> Condition.where("v.standing = ? AND v.ends_at > ?", value, now);
            default -> Condition.where("v.standing = ?", value);
        };
    }

    private void amend(RecordContext<Authorization> context, Amend amend) {
        Authorization authorization = context.state();
        AuthorizationTerms terms = createAuthorization.read(
                amend.terms(), network(authorization), authorization.terms().terminals(), context.metadata());
        send(
                context,
                new ChangeTerms(
                        terms,
                        amend.correction(),
                        amend.reason(),
                        !network(authorization).isSpokenForBy(context.actor().party())));
    }

    private void sendIfConditionHolds(RecordContext<Authorization> context, Record command) {
        context.state().terms().checkConditionOn(network(context.state()));
        send(context, command);
    }

    /** An operator can see a grant on another operator's network, if that grant names it as the holder. */
    private void checkOwnIfOperator(RecordContext<Authorization> context) {
        if (!network(context.state()).isSpokenForBy(context.actor().party())) {
            throw Refusal.forbidden("only-owner", context.state().notifying());
        }
    }

    private Network network(Authorization authorization) {
        return networks.get(authorization.terms().network().id());
    }

    @Override
    protected Stream<@Nullable Party> othersConcerned(Authorization authorization) {
        return Stream.of(
                authorization.notifying(),
                authorization.applicant(),
                network(authorization).operator());
    }
}
