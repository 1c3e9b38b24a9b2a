package org.esimdesk.users.signin;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.accounts.SecondSteps;
import org.esimdesk.users.openid.Identity;

/** Takes one account through everything that can happen to it. */
public final class AccountHistory {
    private AccountHistory() {}

    public static void play(Portal portal, Member manager) {
        Member owner = portal.account(manager.actor().party().id(), Role.OFFICER);
        ApiRecord account = new ApiRecord("accounts", owner.id());
        owner.api().post("/me", Map.of("name", "Duty officer")).expect(200);
        portal.bean(Identities.class).link(owner.id(), new Identity("https://id.example.org", "subject"));
        account.act(manager, "unlink-identity");

        SecondSteps steps = portal.bean(SecondSteps.class);
        steps.spend(
                owner.id(), Phone.enrol(portal, owner.signIn()).recoveryCodes().get(0));
        steps.renewRecoveryCodes(owner.id());
        steps.remove(owner.id());
        Phone.enrol(portal, owner.signIn());
        List.of("require-second-step", "waive-second-step", "reset-second-step", "issue-link", "disable", "enable")
                .forEach(action -> account.act(manager, action));
        account.act(manager, "change-role", "role", "auditor");
    }

    /** Sets up an authenticator, and gives its key. */
    public static String enrol(Portal portal, Member owner) {
        return Phone.enrol(portal, owner.signIn()).key();
    }

    public static WebPage enterCode(WebPage asking, String key, Instant now) {
        return Phone.enter(asking, Phone.codeOf(key, now));
    }
}
