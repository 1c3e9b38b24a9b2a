package org.esimdesk.authorizations;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.accounts.Presence;
import org.esimdesk.authorizations.AuthorizationCommand.ChangeTerms;
import org.esimdesk.authorizations.AuthorizationCommand.Grant;
import org.esimdesk.authorizations.AuthorizationCommand.Refuse;
import org.esimdesk.authorizations.AuthorizationCommand.Reinstate;
import org.esimdesk.authorizations.AuthorizationCommand.Renew;
import org.esimdesk.authorizations.AuthorizationCommand.Revoke;
import org.esimdesk.authorizations.AuthorizationCommand.Suspend;
import org.esimdesk.authorizations.AuthorizationCommand.Withdraw;
import org.esimdesk.compliance.Briefing;
import org.esimdesk.compliance.Briefings;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Aside;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Internal;
import org.esimdesk.fields.Prose;
import org.esimdesk.networks.Assignment;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Party;
import org.esimdesk.portal.Task;
import org.esimdesk.radio.Band;
import org.esimdesk.radio.EsimKind;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Provision;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.RegisterDesk;
import org.esimdesk.sheets.RegisterSheet;
import org.esimdesk.store.Condition;
import org.esimdesk.store.Sort;
import org.esimdesk.store.Store;
import org.esimdesk.store.Versioned;
import org.esimdesk.typed.TypedText;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(30)
class AuthorizationDesk extends RegisterDesk<Authorization> {
    record AuthorizationFacts(
            @Internal Custody custody,
            Party grantor,
            @Nullable Party applicant,
            @Inline Terms terms) {}

    /** @param unrecordedRanges the ranges that now break its condition under recognizing a) */
    record AuthorizationView(
            @Inline AuthorizationFacts facts,
            Standing status,
            List<Assignment> assignments,
            List<Band> unrecordedRanges) {}

    private record Tracked(Standing status, @Inline AuthorizationFacts facts) {}

    record Amend(
            @Inline TypedTerms terms,
            boolean correction,
            @Prose String reason) {}

    private final Networks networks;
    private final Granting granting;
    private final Briefings briefings;

    AuthorizationDesk(Store store, Presence presence, Networks networks, Granting granting, Briefings briefings) {
        super("authorizations", Authorization.STREAM, store, presence);
        this.networks = networks;
        this.granting = granting;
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
        return concerned.and(Custody.holdingForAll()).or(Custody.entrustedTo(party));
    }

    @Override
    public Listing<Authorization> listing() {
        return new Listing<>(
                Authorization.STREAM.table(),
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
                                reader ->
                                        reader.state().standingOn(reader.stamp().recordedAt()))));
    }

    @Override
    public List<Choice> tools(Actor actor) {
        return RegisterSheet.link(this, actor);
    }

    @Override
    public Optional<Creation<?>> creation() {
        return Optional.of(granting);
    }

    @Override
    protected List<Action<Authorization, ?>> life() {
        return Stream.<Action<Authorization, ?>>of(
                        Action.of(Grant.class, when(AuthorizationRules::decide), this::sendIfConditionHolds),
                        Action.of(Refuse.class, when(AuthorizationRules::decide), this::send),
                        Action.of(Reinstate.class, when(AuthorizationRules::reinstate), this::sendIfConditionHolds),
                        Action.of(Amend.class, when(AuthorizationRules::amend), this::amend)
                                .amending(attempt ->
                                        new Amend(TypedTerms.of(attempt.state().terms()), false, "")),
                        Action.of(Renew.class, when(AuthorizationRules::renew), this::sendIfConditionHolds),
                        Action.of(Suspend.class, when(AuthorizationRules::suspend), this::send),
                        Action.of(Revoke.class, when(AuthorizationRules::revoke), this::send),
                        Action.of(Withdraw.class, when(AuthorizationRules::withdraw), this::send))
                .<Action<Authorization, ?>>map(action -> action.with(Action.Trait.DATED))
                .toList();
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
        return new Tracked(authorization.standing(), particulars(authorization));
    }

    @Override
    public Class<AuthorizationView> answerType() {
        return AuthorizationView.class;
    }

    @Override
    public AuthorizationView answer(Attempt<Authorization> reader) {
        Authorization authorization = reader.state();
        Network network = networks.get(authorization.terms().network().id(), reader.moment());
        return new AuthorizationView(
                particulars(authorization),
                authorization.standingOn(reader.now()),
                network.particulars().assignments(),
                authorization.terms().unrecordedOn(network));
    }

    @Override
    public List<Task> tasks(Actor actor) {
        Condition undecided =
                Condition.where("v.standing = ? AND ? IN (v.owner, v.applicant)", Standing.APPLIED_FOR, actor.party());
        Stream<Task> decisions = first(actor, undecided, Task.MOST).stream()
                .map(Versioned::state)
                .map(application -> Task.undated(
                                application.grantor(),
                                Phrase.of("task.decide"),
                                title(application),
                                path(application.id()))
                        .under(Provision.RESOLVES_3));
        return Stream.concat(super.tasks(actor).stream(), decisions).toList();
    }

    @Override
    public Optional<Aside<Authorization, ?>> aside() {
        return Optional.of(new Aside<>("stations", Briefing.class, this::briefing));
    }

    /** To apply is to put the station's characteristics before the grantor, whether or not a finding is published. */
    private Briefing briefing(Attempt<Authorization> reader) {
        Authorization authorization = reader.state();
        Terms terms = authorization.terms();
        Briefings.Question question = new Briefings.Question(
                reader.actor().party(),
                authorization.grantor(),
                Collections.max(List.of(reader.now(), terms.start())),
                reader.moment(),
                authorization.applicant() != null);
        return terms.terminals().isEmpty()
                ? briefings.ofNetwork(question, terms.network().id(), terms.kind())
                : briefings.ofTerminals(question, terms.terminals());
    }

    private Condition standing(String value) {
        Instant now = store.now();
        return switch (value) {
            case "expired" -> Condition.where("v.standing IN ('granted', 'suspended') AND v.ends_at <= ?", now);
            case "granted", "suspended" -> Condition.where("v.standing = ? AND v.ends_at > ?", value, now);
            default -> Condition.where("v.standing = ?", value);
        };
    }

    private void amend(Attempt<Authorization> attempt, Amend amend) {
        Authorization authorization = attempt.state();
        Terms terms = granting.read(
                amend.terms(), network(authorization), authorization.terms().terminals(), attempt.stamp());
        send(attempt, new ChangeTerms(terms, amend.correction(), amend.reason()));
    }

    private void sendIfConditionHolds(Attempt<Authorization> attempt, Record command) {
        attempt.state().terms().checkConditionOn(network(attempt.state()));
        send(attempt, command);
    }

    private Network network(Authorization authorization) {
        return networks.get(authorization.terms().network().id());
    }
}
