package org.esimdesk.users.accounts;

import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.testing.Scenario;
import org.esimdesk.users.accounts.AccountCommand.ChangeProfile;
import org.esimdesk.users.accounts.AccountCommand.ChangeRole;
import org.esimdesk.users.accounts.AccountCommand.Disable;
import org.esimdesk.users.accounts.AccountCommand.Enable;
import org.esimdesk.users.accounts.AccountCommand.EnrolSecondStep;
import org.esimdesk.users.accounts.AccountCommand.Invite;
import org.esimdesk.users.accounts.AccountCommand.IssueLink;
import org.esimdesk.users.accounts.AccountCommand.LinkIdentity;
import org.esimdesk.users.accounts.AccountCommand.RemoveSecondStep;
import org.esimdesk.users.accounts.AccountCommand.RenewRecoveryCodes;
import org.esimdesk.users.accounts.AccountCommand.RequireSecondStep;
import org.esimdesk.users.accounts.AccountCommand.ResetSecondStep;
import org.esimdesk.users.accounts.AccountCommand.SetPassword;
import org.esimdesk.users.accounts.AccountCommand.UseRecoveryCode;
import org.esimdesk.users.accounts.AccountCommand.WaiveSecondStep;
import org.esimdesk.users.accounts.AccountEvent.Disabled;
import org.esimdesk.users.accounts.AccountEvent.Enabled;
import org.esimdesk.users.accounts.AccountEvent.IdentityLinked;
import org.esimdesk.users.accounts.AccountEvent.Invited;
import org.esimdesk.users.accounts.AccountEvent.LinkIssued;
import org.esimdesk.users.accounts.AccountEvent.PasswordSet;
import org.esimdesk.users.accounts.AccountEvent.ProfileChanged;
import org.esimdesk.users.accounts.AccountEvent.RoleChanged;
import org.esimdesk.users.accounts.AccountEvent.SecondStepEnrolled;
import org.esimdesk.users.accounts.AccountEvent.SecondStepRequired;
import org.esimdesk.users.accounts.AccountEvent.SecondStepReset;
import org.esimdesk.users.accounts.AccountEvent.SecondStepWaived;
import org.esimdesk.users.openid.Identity;
import org.junit.jupiter.api.Test;

class AccountAggregateTest {
    private static final Party DENMARK = new Party("DNK");
    private static final EventMetadata MANAGER = Scenario.by(DENMARK);
    private static final EventMetadata HOST = Scenario.by(Party.HOST);
    private static final Profile KAREN = new Profile("Karen", Language.EN, ZoneOffset.UTC);

    private static Scenario<AccountEvent> nobody() {
        return Scenario.of(Account.STREAM);
    }

    private static Scenario<AccountEvent> officer() {
        return nobody().given(MANAGER, new Invited("karen", DENMARK, Role.OFFICER, KAREN, false), new PasswordSet());
    }

    private static Scenario<AccountEvent> disabled() {
        return officer().given(MANAGER, new Disabled(null));
    }

    private static Invite invite(Party party, Role role) {
        return new Invite(Scenario.ID, "karen", party, role, KAREN);
    }

    @Test
    void aManagerInvitesAnOfficer() {
        nobody().when(MANAGER, invite(DENMARK, Role.OFFICER))
                .thenRecorded(new Invited("karen", DENMARK, Role.OFFICER, KAREN, false));
    }

    @Test
    void aManagerInvitedByTheHostIsMarkedAsTheFirst() {
        nobody().when(HOST, invite(DENMARK, Role.MANAGER))
                .thenRecorded(new Invited("karen", DENMARK, Role.MANAGER, KAREN, true));
    }

    @Test
    void theHostInvitesNoOfficer() {
        nobody().when(HOST, invite(DENMARK, Role.OFFICER)).thenRefused(Refusal.Kind.INVALID, "not-one-of");
    }

    @Test
    void aRoleMustSuitTheParty() {
        nobody().when(MANAGER, invite(DENMARK, Role.NCMC)).thenRefused(Refusal.Kind.INVALID, "not-one-of");
        nobody().when(MANAGER, invite(Party.operator(DENMARK, "Sat"), Role.MANAGER))
                .thenRefused(Refusal.Kind.INVALID, "not-one-of");
        officer()
                .when(MANAGER, new ChangeRole(Role.SYSTEM_ADMINISTRATOR))
                .thenRefused(Refusal.Kind.INVALID, "not-one-of");
    }

    @Test
    void aLinkAndANewPasswordAreRecordedWithoutTheirSecrets() {
        officer().when(MANAGER, new IssueLink()).thenRecorded(new LinkIssued());
        officer().when(MANAGER, new SetPassword()).thenRecorded(new PasswordSet());
    }

    @Test
    void aProfileIsRecordedOnlyWhenItChanges() {
        Profile arabic = new Profile("Karen", Language.AR, ZoneOffset.UTC);
        officer().when(MANAGER, new ChangeProfile(arabic)).thenRecorded(new ProfileChanged(arabic));
        officer().when(MANAGER, new ChangeProfile(KAREN)).thenRecorded();
    }

    @Test
    void aRoleChangesOnlyToAnother() {
        officer().when(MANAGER, new ChangeRole(Role.AUDITOR)).thenRecorded(new RoleChanged(Role.AUDITOR));
        officer().when(MANAGER, new ChangeRole(Role.OFFICER)).thenRefused(Refusal.Kind.INVALID, "nothing-changed");
    }

    @Test
    void anAccountIsDisabledAndEnabledAgain() {
        officer().when(MANAGER, new Disable("Left")).thenRecorded(new Disabled("Left"));
        disabled().when(MANAGER, new Enable()).thenRecorded(new Enabled());
        officer().when(MANAGER, new Enable()).thenRefused(Refusal.Kind.CONFLICT, "wrong-status");
    }

    @Test
    void aDisabledAccountTakesNoLinkPasswordOrRole() {
        for (Record command :
                List.of(new IssueLink(), new SetPassword(), new ChangeRole(Role.AUDITOR), new Disable(null))) {
            disabled().when(MANAGER, command).thenRefused(Refusal.Kind.CONFLICT, "wrong-status");
        }
    }

    @Test
    void aSecondStepIsRequiredAndWaivedInTurn() {
        officer().when(MANAGER, new RequireSecondStep()).thenRecorded(new SecondStepRequired());
        officer().when(MANAGER, new WaiveSecondStep()).thenRefused(Refusal.Kind.CONFLICT, "second-step-is");
        officer()
                .given(MANAGER, new SecondStepRequired(), new SecondStepEnrolled(), new SecondStepReset(null))
                .when(MANAGER, new WaiveSecondStep())
                .thenRecorded(new SecondStepWaived());
    }

    @Test
    void anAppIsNeverReplacedAndOnlyOneThatIsThereCanGo() {
        officer()
                .given(MANAGER, new SecondStepEnrolled())
                .when(MANAGER, new EnrolSecondStep())
                .thenRefused(Refusal.Kind.CONFLICT, "second-step-is");
        for (Record command : List.of(
                new RemoveSecondStep(), new ResetSecondStep(null), new UseRecoveryCode(), new RenewRecoveryCodes())) {
            officer().when(MANAGER, command).thenRefused(Refusal.Kind.CONFLICT, "second-step-is");
        }
    }

    @Test
    void anAccountHasOneIdentityAtATime() {
        LinkIdentity link = new LinkIdentity(new Identity("https://id.example", "7"));
        IdentityLinked linked = new IdentityLinked("https://id.example", "7");

        officer().when(MANAGER, link).thenRecorded(linked);
        officer().given(MANAGER, linked).when(MANAGER, link).thenRefused(Refusal.Kind.CONFLICT, "has-identity");
        disabled().when(MANAGER, link).thenRefused(Refusal.Kind.CONFLICT, "wrong-status");
    }
}
