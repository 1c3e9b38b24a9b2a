package org.esimdesk.registers.agreements;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.RegisterResource;
import org.esimdesk.registers.agreements.AgreementCommand.Amend;
import org.esimdesk.registers.agreements.AgreementCommand.Grant;
import org.esimdesk.registers.agreements.AgreementCommand.Refuse;
import org.esimdesk.registers.agreements.AgreementCommand.Withdraw;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.forms.FormOptions;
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

/** The pages and API routes of the register of prior agreements. */
@Component
@Order(35)
class AgreementResource extends RegisterResource<Agreement> {
    record AgreementFacts(
            @Internal Custody custody,
            Party grantor,
            @Nullable Party applicant,
            Ref network,
            @Inline AgreementTerms terms) {}

    record AgreementView(@Inline AgreementFacts facts, AgreementStatus status, Provision provision) {}

    private record TrackedAgreement(
            AgreementStatus status, @Inline AgreementTerms terms) {}

    private final Networks networks;
    private final CreateAgreement createAgreement;

    AgreementResource(Store store, PartyAccounts partyAccounts, Networks networks, CreateAgreement createAgreement) {
        super("agreements", Agreement.STREAM, store, partyAccounts);
        this.networks = networks;
        this.createAgreement = createAgreement;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return Agreements.visibleTo(actor.party());
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(
                        new Filter(
                                "status",
                                Filter.choices(AgreementStatus.values()),
                                (actor, status) -> Condition.where(
                                                "(CASE WHEN v.status = 'granted' AND v.ends_at <= ? THEN 'expired' ELSE v.status END)",
                                                store.now())
                                        .is(status)),
                        Filter.party("grantor", "v.owner"),
                        Networks.filter(),
                        Filter.among("kind", AgreementKind.values())),
                List.of(
                        Sort.latestFirst("changed", "changed_at"),
                        Sort.earliestFirst("ends", "ends_at"),
                        Sort.alphabetical("name", "search_key")),
                List.of(
                        Listing.Column.of("field.network", Agreement::network),
                        Listing.Column.of(
                                "field.agreement-facts.grantor",
                                agreement -> agreement.custody().label()),
                        Listing.Column.of(
                                "field.allowance",
                                agreement -> agreement.terms().allowance()),
                        Listing.Column.of(
                                "field.validUntil",
                                agreement -> agreement.terms().validUntil()),
                        new Listing.Column<>(
                                "field.status", reader -> reader.state().statusOn(reader.now()))));
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createAgreement);
    }

    @Override
    protected List<Action<Agreement, ?>> entryActions() {
        return List.of(
                Action.of(Grant.class, when(AgreementRules::decide), this::send).with(Action.Trait.DATED),
                Action.of(Refuse.class, when(AgreementRules::decide), this::send)
                        .with(Action.Trait.DATED),
                Action.of(Amend.class, when(AgreementRules::amend), this::send)
                        .amending(context -> new Amend(context.state().terms(), false, ""))
                        .offering(context -> FormOptions.NONE.hide("kind"))
                        .with(Action.Trait.DATED),
                Action.of(Withdraw.class, when(AgreementRules::withdraw), this::send)
                        .with(Action.Trait.DATED));
    }

    @Override
    public Object title(Agreement agreement) {
        return Phrase.of("agreements.name", agreement.terms().kind(), agreement.network(), agreement.grantor());
    }

    @Override
    public AgreementFacts particulars(Agreement agreement) {
        return new AgreementFacts(
                agreement.custody(),
                agreement.grantor(),
                agreement.applicant(),
                agreement.network(),
                agreement.terms());
    }

    @Override
    protected Record tracked(Agreement agreement) {
        return new TrackedAgreement(agreement.statuses().latest(), agreement.terms());
    }

    @Override
    public Class<AgreementView> viewType() {
        return AgreementView.class;
    }

    @Override
    public AgreementView view(RecordContext<Agreement> reader) {
        Agreement agreement = reader.state();
        return new AgreementView(
                particulars(agreement),
                agreement.statusOn(reader.now()),
                agreement.terms().kind().provision());
    }

    @Override
    protected Optional<TaskQuery<Agreement>> ownTasks(Actor actor) {
        Condition undecided = Condition.where(
                "v.status = ? AND ? IN (v.owner, v.applicant)", AgreementStatus.REQUESTED, actor.party());
        return Optional.of(TaskQuery.each(
                undecided,
                request -> Task.undated(
                                request.grantor(),
                                Phrase.of("task.decide-agreement"),
                                title(request),
                                path(request.id()))
                        .under(request.terms().kind().provision())));
    }

    @Override
    protected Stream<@Nullable Party> othersConcerned(Agreement agreement) {
        return Stream.of(
                agreement.notifying(),
                agreement.applicant(),
                networks.get(agreement.network().id()).operator());
    }
}
