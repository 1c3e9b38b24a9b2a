package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Inbox;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.junit.jupiter.api.Test;

@BothDatabases
class WhoIsToldTest {
    private final Cast cast = new Cast();

    private static String told(Member reader, ApiRecord about) {
        return new Inbox(reader).latest(about);
    }

    @Test
    void aReportIsOneNoticeWithAllItsDuties() {
        assertThat(new Inbox(cast.notifying).about(cast.report()))
                .singleElement()
                .satisfies(lines -> {
                    assertThat(lines.get(0)).startsWith("New case from Estonia");
                    assertThat(lines.subList(1, lines.size()))
                            .hasSizeGreaterThan(1)
                            .allMatch(line -> line.startsWith("To do by"));
                });
    }

    @Test
    void eachActInACaseIsToldToTheOtherPartiesAndNoteToNobody() {
        ApiRecord report = cast.report();

        report.act(cast.notifying, "acknowledge");
        assertThat(told(cast.affected, report)).contains("Errors on a link", "Lithuania (LTU) acknowledged");
        report.act(cast.authorizing, "dispute", "text", "marker-text");
        assertThat(told(cast.operator, report))
                .contains("Latvia (LVA) disputed")
                .doesNotContain("marker-text");
        report.act(cast.affected, "request-information", "to", "LTU", "text", "When?");
        assertThat(told(cast.notifying, report)).contains("To do by", "asked Lithuania (LTU) for information");
        report.act(cast.notifying, "provide-information", "request", "Q1", "text", "At noon");
        report.act(cast.notifying, "note", "text", "Ours");
        assertThat(told(cast.affected, report)).contains("answered request Q1");
        assertThat(told(Portal.shared().account("LTU", Role.OFFICER), report)).doesNotContain("answered");
        assertThat(told(cast.outsider, report)).isEmpty();
    }

    @Test
    void aChangeIsToldInTheReadersLanguage() {
        Member reader = Portal.shared().account(new Party("EST"), Role.OFFICER, Language.AR, ZoneOffset.UTC);
        ApiRecord report = cast.report();
        report.act(cast.notifying, "message", "text", "Looking");

        assertThat(told(reader, report)).contains("ليتوانيا").doesNotContain("wrote");
    }

    @Test
    void aReleasedPartyHearsOfItsReleaseAndOfNothingLater() {
        ApiRecord report = cast.report();
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
        report.act(cast.affected, "amend", "title", "marker-title");
        report.act(cast.notifying, "message", "text", "Later");

        assertThat(told(cast.authorizing, report))
                .contains("released Latvia (LVA)")
                .doesNotContain("marker-title");
    }

    @Test
    void anOrderAndItsConfirmationReachTheNotifyingAdministration() {
        ApiRecord report = cast.report();
        report.act(cast.authorizing, "take-measure", "kind", "disable-transmission", "text", "Off");
        assertThat(told(cast.notifying, report)).contains("placed a hold on " + cast.shipName);
        assertThat(told(cast.operator, report)).startsWith("Order: Disable");

        report.act(cast.operator, "confirm-order");
        assertThat(told(cast.authorizing, report)).contains("confirmed that transmission is disabled");
    }

    @Test
    void aHoldThatOutlivesItsCaseIsWarnedOfAndStandsOnItsOwnersHome() {
        Member owner = Portal.shared().account("MLT", Role.OFFICER);
        cast.authorize(owner);
        ApiRecord report = cast.report();
        report.act(owner, "take-measure", "kind", "disable-transmission", "text", "Off");
        report.act(cast.operator, "confirm-order");

        for (String form : List.of("/close", "/release-party")) {
            assertThat(cast.affected.signIn().open(report.path() + form).text(".callout-warning"))
                    .contains(cast.shipName, "stays switched off", "Malta");
        }
        assertThat(owner.signIn().open("/").text("main")).doesNotContain("Our hold");
        report.act(cast.affected, "close", "outcome", "eliminated", "text", "Gone");
        assertThat(owner.signIn().open("/").text("main")).contains("Our hold still keeps a terminal off");
        report.act(owner, "enable-transmission");
        assertThat(owner.signIn().open("/").text("main")).doesNotContain("Our hold");
    }

    @Test
    void decisionsInTheRegistersReachTheNetworksSide() {
        assertThat(told(cast.notifying, cast.authorization)).contains("Latvia (LVA) granted");
        ApiRecord application = cast.authorize(cast.operator, "grantor", "EST");
        application.act(cast.operator, "amend", "validUntil", "2080-01-01", "reason", "Shorter");
        assertThat(told(cast.affected, application)).contains("amended the terms");
        application.act(cast.affected, "refuse", "reason", "No");
        assertThat(List.of(cast.operator, cast.notifying))
                .allSatisfy(reader -> assertThat(told(reader, application)).contains("refused"));

        ApiRecord agreement =
                ApiRecord.create(cast.affected, "agreements", Filed.agreement(cast.networkName, "over-territory"));
        agreement.act(cast.affected, "withdraw", "reason", "Ended");
        assertThat(told(cast.operator, agreement)).contains("withdrew");
        assertThat(told(cast.authorizing, agreement)).isEmpty();
    }

    @Test
    void aNetworksGrantorsHearOfItsWithdrawalAndAPartnerOfAClaimedAgreement() {
        cast.network.act(
                cast.notifying,
                "amend",
                "reason",
                "Agreed",
                "coordinationAgreements",
                List.of(Samples.fields("administration", "URG", "reference", "C-1")));
        cast.network.act(cast.notifying, "withdraw", "reason", "Deorbited");

        assertThat(told(cast.outsider, cast.network)).contains("says that it has a coordination agreement with you");
        assertThat(List.of(cast.authorizing, cast.operator))
                .allSatisfy(reader -> assertThat(told(reader, cast.network)).contains("withdrew"));
    }

    @Test
    void theOperatorHearsOfAFindingAndTheBureauOfNoDraft() {
        Member bureau = Portal.shared().account("Bureau", Role.OFFICER);
        ApiRecord draft = ApiRecord.create(
                cast.notifying, "filings", Filed.filing("Draft", cast.networkName, Filed.station("ship")));
        draft.act(cast.notifying, "withdraw", "reason", "Not needed");
        ApiRecord filing = Filed.submitted(cast, "Ship type", Filed.station("ship"));
        Filed.publish(filing, bureau);

        assertThat(told(bureau, draft)).isEmpty();
        assertThat(told(cast.operator, filing)).contains("published its finding");
    }
}
