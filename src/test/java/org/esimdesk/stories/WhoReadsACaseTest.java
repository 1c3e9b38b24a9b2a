package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Inbox;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Samples;
import org.junit.jupiter.api.Test;

/** The affected administration decides who reads its case. */
@BothDatabases
class WhoReadsACaseTest {
    private final Cast cast = new Cast();

    private ApiRecord released(String administration) {
        ApiRecord report = cast.report();
        report.act(cast.affected, "release-party", "administration", administration, "text", "Not theirs");
        report.act(cast.affected, "message", "text", "marker-later");
        return report;
    }

    private static String history(ApiRecord report, Member reader) {
        return reader.api().get(report.path() + "/events?limit=200").expect(200).body();
    }

    @Test
    void namingTheSourceAgainOnlyProposesAReleasedParty() {
        ApiRecord report = released("LVA");

        for (Member party : List.of(cast.operator, cast.notifying, cast.affected)) {
            report.act(party, "identify-source", "terminal", cast.shipName, "text", "Again");
            assertThat(history(report, cast.authorizing)).doesNotContain("marker-later");
        }
        assertThat(new Inbox(cast.affected).latest(report)).contains("Latvia (LVA) is proposed as a party again");
    }

    @Test
    void onlyTheAffectedAdministrationAddsAReleasedPartyAgain() {
        ApiRecord report = released("LVA");

        report.act(cast.notifying, "add-party", "administration", "LVA", "role", "authorizing", "text", "Needed");
        assertThat(report.events(cast.affected)).endsWith("case.return-proposed");
        assertThat(history(report, cast.authorizing)).doesNotContain("marker-later");

        report.act(cast.affected, "add-party", "administration", "LVA", "role", "authorizing", "text", "Agreed");
        assertThat(history(report, cast.authorizing)).contains("marker-later");
    }

    @Test
    void aReleasedNetworkDoesNotComeBackByADisclosureOrAnOrder() {
        ApiRecord report = cast.reportUnknown();
        ApiRecord request = ApiRecord.create(
                cast.affected,
                "tracing-requests",
                Samples.fields("case", report.id(), "networks", List.of(cast.networkName)));
        request.act(cast.operator, "disclose", "terminal", cast.shipName, "text", "Ours");
        report.act(cast.affected, "release-party", "administration", "LTU", "text", "Not theirs");
        report.act(cast.affected, "message", "text", "marker-later");
        ApiRecord second = ApiRecord.create(
                cast.operator,
                "terminals",
                Samples.with(
                        Samples.ship("Second " + cast.shipName, cast.networkName),
                        "platform",
                        Map.of("mmsi", "257000002")));

        report.attempt(cast.authorizing, "take-measure", "kind", "disable-transmission", "text", "Off")
                .expectRefusal(409, "operator-released");
        request.act(cast.operator, "disclose", "terminal", second.id(), "text", "This one too");

        assertThat(history(report, cast.operator) + history(report, cast.notifying))
                .doesNotContain("marker-later");
    }

    @Test
    void aCaseIsRoutedByTheAffectedAdministrationsEntriesWhoeverNamesTheSource() {
        cast.authorize(cast.affected, "grantor", "TUV");
        ApiRecord theirOwn = cast.authorize(cast.notifying, "grantor", "NRU");
        ApiRecord report = cast.reportUnknown("notifying", List.of("LTU"));

        report.act(cast.notifying, "identify-source", "terminal", cast.shipName, "text", "Ours");

        assertThat(report.roles(cast.affected))
                .contains("TUV authorizing")
                .containsExactlyInAnyOrderElementsOf(cast.report().roles(cast.affected));
        theirOwn.expectSeenOnlyBy(List.of(cast.affected, cast.notifying), cast.notifying);
    }

    @Test
    void aFormSaysWhoWillSeeTheAct() {
        ApiRecord report = released("LVA");

        assertThat(cast.affected.signIn().open(report.path() + "/message").text(".remark"))
                .contains("Lithuania", cast.operatorName)
                .doesNotContain("Latvia");
        assertThat(cast.affected.signIn().open(report.path() + "/note").select(".remark"))
                .isEmpty();
    }
}
