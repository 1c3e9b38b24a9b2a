package org.esimdesk.users.accounts;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.AccountCommand.RequireSecondStep;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.layout.PortalSettings;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Who may invite and look after whom. */
@Component
class AccountManagement implements CreateAction<AccountManagement.Invitation> {

    /** @param party a symbol, the Bureau or an operator's name; the inviter's own party if left out */
    record Invitation(@Nullable String party, String name, String username, Role role, boolean secondStepRequired) {}

    private final Store store;
    private final Accounts accounts;
    private final OneTimeLinks links;
    private final List<OperatorDirectory> operators;
    private final PortalSettings settings;

    AccountManagement(
            Store store,
            Accounts accounts,
            OneTimeLinks links,
            List<OperatorDirectory> operators,
            PortalSettings settings) {
        this.store = store;
        this.accounts = accounts;
        this.links = links;
        this.operators = operators;
        this.settings = settings;
    }

    @Override
    public Class<Invitation> input() {
        return Invitation.class;
    }

    @Override
    public void guard(Actor actor) {
        if (!actor.isManager() && !actor.isHost()) {
            throw Refusal.forbidden("only-managers");
        }
    }

    @Override
    public FormOptions options(Actor actor) {
        if (actor.isHost()) {
            return FormOptions.NONE
                    .choose("role", Filter.choices(Role.MANAGER, Role.SYSTEM_ADMINISTRATOR))
                    .suggestParties(
                            "party",
                            Stream.concat(Stream.of(Party.BUREAU), Administrations.all().stream())
                                    .toList());
        }
        List<Party> parties = managedBy(actor);
        return parties.size() == 1
                ? FormOptions.NONE
                        .hide("party")
                        .choose("role", Filter.choices(Role.OFFICER, Role.MANAGER, Role.AUDITOR))
                : FormOptions.NONE
                        .chooseParty("party", parties)
                        .choose("role", Filter.choices(Role.OFFICER, Role.MANAGER, Role.AUDITOR, Role.NCMC));
    }

    @Override
    public FormData initial(Actor actor) {
        return actor.isHost()
                ? new FormData().set("role", "manager")
                : new FormData()
                        .set("role", "officer")
                        .set("party", actor.party().id());
    }

    @Override
    public ActionResult create(Actor actor, Invitation invitation, EventMetadata metadata) {
        Party party = actor.isHost() ? partyForHost(invitation) : partyForManager(actor, invitation.party());
        Profile profile = new Profile(invitation.name(), actor.language(), actor.zone());
        String id = accounts.invite(invitation.username(), party, invitation.role(), profile, metadata);
        if (invitation.secondStepRequired()) {
            store.send(Account.STREAM, id, new RequireSecondStep(), metadata);
        }
        return new ActionResult(id, absolute(links.issue(id)));
    }

    /** A system administrator may manage a party's first manager only until that invitation is accepted. */
    void checkLooksAfter(RecordContext<Account> context) {
        Account account = context.state();
        // Read again under the lock: two managers could otherwise disable each other at once.
        Account self = accounts.get(context.actor().account());
        guard(self.actor(false));
        boolean own = self.party().equals(account.party().answerable());
        if (self.disabled() || !(own || account.status() == Account.AccountStatus.INVITED)) {
            throw Refusal.forbidden("only-managers");
        }
        if (account.id().equals(self.id())) {
            throw Refusal.forbidden("own-account");
        }
    }

    String absolute(String path) {
        return settings.link(
                () -> ServletUriComponentsBuilder.fromCurrentContextPath().toUriString(), path);
    }

    private Party partyForHost(Invitation invitation) {
        String named = invitation.party();
        if (invitation.role() == Role.SYSTEM_ADMINISTRATOR && named == null) {
            return Party.HOST;
        }
        if (named == null) {
            throw Refusal.invalid("party", "required");
        }
        Party party = Administrations.read("party", named);
        if (store.any(
                Account.STREAM, Condition.where("party = ? AND role = 'manager' AND status <> 'disabled'", party))) {
            throw Refusal.conflict("has-manager", party);
        }
        return party;
    }

    private Party partyForManager(Actor actor, @Nullable String named) {
        return named == null
                ? actor.party()
                : Party.among(managedBy(actor), named).orElseThrow(() -> Refusal.forbidden("other-party"));
    }

    private List<Party> managedBy(Actor actor) {
        return Stream.concat(
                        Stream.of(actor.party()),
                        operators.stream().flatMap(register -> register.of(actor.party()).stream()))
                .toList();
    }
}
