package org.esimdesk.users.accounts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.AccountCommand.ChangeRole;
import org.esimdesk.users.accounts.AccountCommand.Disable;
import org.esimdesk.users.accounts.AccountCommand.Enable;
import org.esimdesk.users.accounts.AccountCommand.IssueLink;
import org.esimdesk.users.accounts.AccountCommand.RequireSecondStep;
import org.esimdesk.users.accounts.AccountCommand.ResetSecondStep;
import org.esimdesk.users.accounts.AccountCommand.UnlinkIdentity;
import org.esimdesk.users.accounts.AccountCommand.WaiveSecondStep;
import org.esimdesk.users.openid.Identity;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.layout.Task;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.esimdesk.web.resources.TaskQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(90)
public class AccountResource extends Resource<Account> {

    public record AccountView(
            String username,
            Party party,
            Role role,
            Account.AccountStatus status,
            SecondStep secondStep,
            @Nullable String issuer,
            @Inline Profile profile) {}

    private final AccountManagement management;
    private final Accounts accounts;
    private final OneTimeLinks links;
    private final Tokens tokens;
    private final SecondSteps secondSteps;

    AccountResource(
            Store store,
            AccountManagement management,
            Accounts accounts,
            OneTimeLinks links,
            Tokens tokens,
            SecondSteps secondSteps) {
        super("accounts", Account.STREAM, store);
        this.management = management;
        this.accounts = accounts;
        this.links = links;
        this.tokens = tokens;
        this.secondSteps = secondSteps;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.OVERSIGHT;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return actor.isManager() || actor.isHost();
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return actor.isHost()
                ? Condition.where("v.party = ? OR v.first_manager", actor.party())
                : Condition.where("v.party = ? OR v.managed_by = ?", actor.party(), actor.party());
    }

    @Override
    public Condition eventsVisibleTo(Actor actor) {
        return actor.oversees() ? visibleTo(actor) : Condition.NEVER;
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(
                        Filter.among("role", Role.values()),
                        Filter.among("status", Account.AccountStatus.values()),
                        new Filter(
                                "secondStep",
                                Filter.choices(SecondStep.values()),
                                (actor, value) -> Condition.where("v.second_step = ?", value))),
                List.of(Sort.alphabetical("name", "search_key"), Sort.alphabetical("party", "party")),
                List.of(
                        Listing.Column.of(
                                "field.name", account -> account.profile().name()),
                        Listing.Column.of(
                                "field.username", account -> account.origin().username()),
                        Listing.Column.of("field.party", Account::party),
                        Listing.Column.of("field.role", account -> List.of(account.role())),
                        Listing.Column.of("field.status", Account::status)));
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(management);
    }

    @Override
    public List<Action<Account, ?>> actions() {
        return List.of(
                Action.disclosing(IssueLink.class, whenDisabled(false), this::issueLink),
                Action.of(ChangeRole.class, whenDisabled(false).andThen(this::checkNotHost), this::send)
                        .offering(context -> FormOptions.NONE.choose(
                                "role",
                                Filter.choices(
                                        Role.openTo(context.state().party()).toArray(Role[]::new)))),
                Action.of(
                        RequireSecondStep.class,
                        when(account -> account.secondStep().checkRequired(false)),
                        this::send),
                Action.of(
                        WaiveSecondStep.class,
                        when(account -> account.secondStep().checkRequired(true)),
                        this::send),
                Action.of(
                        ResetSecondStep.class,
                        when(account -> account.secondStep().checkOn(true)),
                        (context, reset) -> secondSteps.reset(context.id(), reset, context.metadata())),
                Action.of(UnlinkIdentity.class, when(account -> account.checkLinked(true)), this::send),
                Action.of(Disable.class, whenDisabled(false), this::disable),
                Action.of(Enable.class, whenDisabled(true), this::send));
    }

    @Override
    public Object title(Account account) {
        return account.profile().name();
    }

    @Override
    public AccountView particulars(Account account) {
        Identity identity = account.identity();
        return new AccountView(
                account.origin().username(),
                account.party(),
                account.role(),
                account.status(),
                account.secondStep(),
                identity == null ? null : identity.issuer(),
                account.profile());
    }

    @Override
    public Class<AccountView> viewType() {
        return AccountView.class;
    }

    @Override
    public AccountView view(RecordContext<Account> reader) {
        return particulars(reader.state());
    }

    @Override
    protected List<TaskQuery<Account>> tasks(Actor actor) {
        Condition invitedFromOutside = Condition.where("v.status = 'invited' AND v.party <> ?", actor.party());
        return offeredTo(actor)
                ? List.of(TaskQuery.each(
                        invitedFromOutside,
                        account -> Task.undated(
                                account.party(),
                                Phrase.of("task.accept-invitation"),
                                title(account),
                                path(account.id()))))
                : List.of();
    }

    private Consumer<RecordContext<Account>> whenDisabled(boolean disabled) {
        return when(account -> account.checkDisabled(disabled));
    }

    private Consumer<RecordContext<Account>> when(Consumer<Account> check) {
        return context -> {
            management.checkLooksAfter(context);
            check.accept(context.state());
        };
    }

    private void checkNotHost(RecordContext<Account> context) {
        if (context.actor().isHost()) {
            throw Refusal.forbidden("only-managers");
        }
    }

    private Optional<String> issueLink(RecordContext<Account> context, IssueLink unused) {
        return Optional.of(management.absolute(accounts.issueLink(context.id(), context.metadata())));
    }

    private void disable(RecordContext<Account> context, Disable disable) {
        send(context, disable);
        links.cancel(context.id());
        tokens.revokeAll(context.id());
    }
}
