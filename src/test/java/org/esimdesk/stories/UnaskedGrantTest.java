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

/** A grant gives no power over a network until that network's side accepts it. */
@BothDatabases
class UnaskedGrantTest {
    private final Cast cast = new Cast();
    private final Member stranger = cast.outsider;

    private ApiRecord grant(String... terminals) {
        return ApiRecord.create(stranger, "authorizations", Samples.authorization(cast.networkName, terminals));
    }

    private int sees(ApiRecord record) {
        return stranger.api().get(record.path()).status();
    }

    @Test
    void itShowsNoFleetRoutesIntoNobodyElsesCaseAndAllowsNoOrderUntilItIsAccepted() {
        ApiRecord grant = grant();
        ApiRecord own = ApiRecord.create(stranger, "cases", cast.complaint());

        assertThat(List.of(sees(cast.ship), sees(cast.report()))).containsOnly(404);
        assertThat(own.roles(stranger)).contains("URG authorizing");
        own.attempt(stranger, "take-measure", "kind", "disable-transmission", "text", "Off")
                .expectRefusal(403, "no-power-over-terminal");
        grant.attempt(stranger, "accept").expectRefusal(403, "only-owner");
        assertThat(new Inbox(cast.operator).latest(grant)).contains("has yet to accept it");
        assertThat(cast.notifying.api().get("/tasks").each("/owed", "/what"))
                .contains("Accept or contest the authorization");
        assertThat(stranger.signIn().open(grant.path()).text("#acceptance")).contains("Awaits acceptance");

        grant.act(cast.operator, "accept");

        assertThat(List.of(sees(cast.ship), sees(cast.report()))).containsOnly(200);
        own.act(stranger, "take-measure", "kind", "disable-transmission", "text", "Off");
        grant.attempt(cast.notifying, "contest", "reason", "Too late").expectRefusal(409, "wrong-status");
    }

    @Test
    void aContestedGrantGivesNothingAndItsGrantorIsTold() {
        ApiRecord grant = grant();

        grant.act(cast.notifying, "contest", "reason", "We never asked");

        assertThat(List.of(sees(cast.ship), sees(cast.report()))).containsOnly(404);
        assertThat(new Inbox(stranger).latest(grant)).contains("contested it");
        assertThat(cast.notifying.api().get("/tasks").each("/owed", "/link")).doesNotContain(grant.path());
    }

    @Test
    void anAmendmentReachesNoFurtherThanWhatWasAccepted() {
        ApiRecord second = ApiRecord.create(
                cast.operator,
                "terminals",
                Samples.with(
                        Samples.ship("Second " + cast.shipName, cast.networkName),
                        "platform",
                        Map.of("mmsi", "257000002")));
        ApiRecord grant = grant(cast.shipName);
        grant.act(cast.notifying, "accept");

        grant.act(stranger, "amend", "terminals", List.of(), "correction", true, "reason", "All of them");

        assertThat(List.of(sees(cast.ship), sees(cast.report()))).containsOnly(200);
        assertThat(List.of(sees(second), sees(cast.report("terminal", second.id()))))
                .containsOnly(404);
        grant.act(cast.notifying, "accept");
        assertThat(sees(second)).isEqualTo(200);
    }
}
