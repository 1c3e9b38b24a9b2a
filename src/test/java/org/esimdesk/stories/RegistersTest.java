package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.Samples.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.junit.jupiter.api.Test;

@BothDatabases
class RegistersTest {
    private final Cast cast = new Cast();

    @Test
    void anAuthorizationIsAppliedForGrantedAmendedRenewedSuspendedReinstatedAndRevoked() {
        Member grantor = cast.outsider;
        ApiRecord application = cast.authorize(cast.operator, "grantor", "URG");
        assertThat(application.seenBy(grantor).text("/status")).isEqualTo("applied-for");
        application.attempt(cast.notifying, "grant").expect(403);

        assertThat(application.act(grantor, "grant").text("/status")).isEqualTo("granted");
        assertThat(application
                        .act(grantor, "amend", "conditions", "Not in port", "reason", "New rule")
                        .text("/conditions"))
                .isEqualTo("Not in port");
        assertThat(application.act(grantor, "renew", "validUntil", "2095-12-31").text("/validUntil"))
                .isEqualTo("2095-12-31");
        assertThat(application.act(grantor, "suspend", "reason", "Unpaid").text("/status"))
                .isEqualTo("suspended");
        assertThat(application.act(grantor, "reinstate", "reason", "Paid").text("/status"))
                .isEqualTo("granted");
        assertThat(application.act(grantor, "revoke", "reason", "Sold").text("/status"))
                .isEqualTo("revoked");

        application.attempt(grantor, "reinstate", "reason", "Bought back").expect(409);
        expectHistory(application, grantor, "New rule", "Unpaid", "Paid", "Sold");
    }

    @Test
    void anApplicationCanBeRefusedOrWithdrawnAndAnAuthorizationExpiresByItsDate() {
        assertThat(cast.authorize(cast.operator, "grantor", "URG")
                        .act(cast.outsider, "refuse", "reason", "No")
                        .text("/status"))
                .isEqualTo("refused");
        assertThat(cast.authorize(cast.operator, "grantor", "URG")
                        .act(cast.operator, "withdraw", "reason", "No need")
                        .text("/status"))
                .isEqualTo("withdrawn");
        ApiRecord old = cast.authorize(cast.outsider, "validUntil", "2025-06-30");

        assertThat(cast.outsider
                        .api()
                        .get("/authorizations?status=expired&network=" + cast.networkName)
                        .each("/items", "/id"))
                .containsExactly(old.id());
    }

    @Test
    void aContactPointIsDesignatedChangedConfirmedReplacedAndRetired() {
        ApiRecord first = ApiRecord.create(cast.outsider, "contact-points", Samples.contact("Monitoring"));
        first.attempt(cast.affected, "confirm").expect(403);

        assertThat(first.act(cast.outsider, "change", "email", "new@example.org", "reason", "Moved")
                        .text("/email"))
                .isEqualTo("new@example.org");
        first.act(cast.outsider, "confirm");
        Reply replaced = cast.outsider
                .api()
                .post(first.path() + "/replace", Samples.contact("Enforcement"))
                .expect(200);
        ApiRecord second = new ApiRecord("contact-points", replaced.text("/successor/id"));

        assertThat(second.act(cast.outsider, "retire", "reason", "Closed").text("/status"))
                .isEqualTo("retired");
        assertThat(replaced.text("/status")).isEqualTo("replaced");
        expectHistory(first, cast.affected, "duty@example.org", "Moved", "Enforcement");
    }

    @Test
    void aNetworkIsNeverWithoutAContactReachableAtAllHours() {
        ApiRecord only = new ApiRecord(
                "contact-points", cast.network.seenBy(cast.outsider).text("/permanentContacts/0/id"));

        assertThat(only.attempt(cast.notifying, "retire", "reason", "Closed")
                        .expect(409)
                        .text("/provision"))
                .isEqualTo("resolves 5.4");
        only.attempt(cast.notifying, "change", "allHours", false, "hours", "9 to 5", "reason", "Cuts")
                .expect(400);
        ApiRecord.create(
                cast.notifying, "contact-points", with(Samples.contact("Night desk"), "network", cast.networkName));
        only.act(cast.notifying, "retire", "reason", "Closed");

        assertThat(cast.network.seenBy(cast.outsider).each("/permanentContacts", "/office"))
                .containsExactly("Night desk");
    }

    @Test
    void aNetworkIsAmendedAndWithdrawnByItsNotifyingAdministrationAlone() {
        cast.network.attempt(cast.operator, "withdraw", "reason", "Ours").expect(403);
        cast.outsider
                .api()
                .post("/networks", Samples.network(cast.networkName, "Other"))
                .expect(400);

        cast.network.act(cast.notifying, "amend", "ncmc", "New centre", "reason", "Moved");
        assertThat(cast.network
                        .act(cast.notifying, "withdraw", "reason", "End of life")
                        .text("/status"))
                .isEqualTo("withdrawn");

        cast.operator
                .api()
                .post("/terminals", Samples.ship("Late", cast.networkName))
                .expect(400);
        expectHistory(cast.network, cast.outsider, "Control centre", "New centre", "End of life");
    }

    @Test
    void anIdentifierBelongsToOneActiveTerminalOfANetwork() {
        Map<String, Object> twin = Samples.ship("Twin", cast.networkName);
        cast.operator.api().post("/terminals", twin).expectBadField("platform.mmsi", "identifier-taken");
        String other = cast.networkName + "-B";
        ApiRecord.create(cast.notifying, "networks", Samples.network(other, cast.operatorName));

        cast.ship.act(cast.operator, "move", "network", other, "reason", "New contract");
        ApiRecord second = ApiRecord.create(cast.operator, "terminals", twin);
        cast.ship
                .attempt(cast.operator, "move", "network", cast.networkName, "reason", "Back")
                .expect(400);
        second.act(cast.notifying, "retire", "reason", "Scrapped");
        cast.ship.act(cast.operator, "move", "network", cast.networkName, "reason", "Back");
        Filed.submitted(cast, "Dome", Filed.station("ship"));
        cast.ship.act(cast.operator, "amend", "stationType", "Dome", "reason", "Refitted");

        expectHistory(cast.ship, cast.notifying, "New contract", "Back", "Dome");
        expectHistory(second, cast.notifying, "Scrapped");
    }

    @Test
    void eachRegisterIsSeenByThoseItConcerns() {
        List<Member> all = new ArrayList<>(cast.all());
        all.add(Portal.shared().account("LTU/Rival of " + cast.operatorName, Role.NCMC));
        all.add(Portal.shared().account("Bureau", Role.OFFICER));
        all.add(Portal.shared().account("Host", Role.SYSTEM_ADMINISTRATOR));
        cast.report();

        cast.network.expectSeenOnlyBy(all, all.toArray(Member[]::new));
        ApiRecord.create(cast.affected, "contact-points", Samples.contact("Focal point"))
                .expectSeenOnlyBy(all, all.toArray(Member[]::new));
        cast.ship.expectSeenOnlyBy(all, cast.operator, cast.notifying, cast.authorizing);
        cast.authorization.expectSeenOnlyBy(all, cast.operator, cast.notifying, cast.authorizing);
        cast.authorize(cast.authorizing, "holder", "A shipping line")
                .expectSeenOnlyBy(all, cast.notifying, cast.authorizing);
    }

    @Test
    void anyAdministrationFindsATerminalByItsExactNameAndLearnsLittle() {
        Reply found =
                cast.outsider.api().get("/terminals/find?q=" + cast.shipName).expect(200);

        assertThat(found.body())
                .contains(cast.shipName, "maritime", cast.networkName)
                .doesNotContain("257000001");
        assertThat(cast.outsider.api().get("/terminals/find?q=SHIP").expect(200).each("/items", "/id"))
                .isEmpty();
    }

    @Test
    void anAmendmentFormThatIsSentBackUntouchedChangesNothing() {
        ApiRecord contact = ApiRecord.create(cast.notifying, "contact-points", Samples.contact("Office"));
        Visitor browser = cast.notifying.signIn();

        for (String form : List.of(
                cast.network.path() + "/amend",
                cast.ship.path() + "/amend",
                cast.authorize(cast.notifying).path() + "/amend",
                contact.path() + "/change")) {
            for (String language : List.of("en", "ar")) {
                assertThat(browser.form(form + "?lang=" + language)
                                .fill("reason", "None")
                                .submit()
                                .expect(400)
                                .select("#errors li")
                                .eachAttr("data-code"))
                        .as(form)
                        .containsExactly("nothing-changed");
            }
        }
    }

    private static void expectHistory(ApiRecord entry, Member reader, String... texts) {
        Visitor browser = reader.signIn();
        for (String language : List.of("en", "ar")) {
            assertThat(browser.open(entry.path() + "?lang=" + language)
                            .expect(200)
                            .text("#history"))
                    .contains(texts);
        }
    }
}
