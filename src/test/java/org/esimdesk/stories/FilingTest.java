package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.StationCheck;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** From a draft to a published finding, and what each party sees on the way. */
@BothDatabases
class FilingTest {
    private static Portal portal;
    private static Member bureau;

    private final Cast cast = new Cast(portal);

    @BeforeAll
    static void start() {
        portal = Portal.fresh();
        bureau = portal.account("Bureau", Role.OFFICER);
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    @BeforeEach
    void widenEnvelope() {
        Filed.widenEnvelope(cast, -45);
    }

    @Test
    void aDraftIsPrivateASubmissionIsSharedAndAFindingIsPublic() {
        List<Member> all = List.of(cast.notifying, cast.operator, bureau, cast.outsider);
        ApiRecord filing = ApiRecord.create(
                cast.notifying, "filings", Filed.filing("First thoughts", cast.networkName, Filed.station("ship")));
        Instant drafted = portal.bean(StoreWriter.class).lastRecordedAt();
        assertThat(filing.act(cast.notifying, "amend", "name", "Ship type")
                        .text("/assessment/annexes/emissions/0/annex1/result"))
                .isEqualTo("meets-mask");
        filing.expectSeenOnlyBy(all, cast.notifying);

        filing.act(
                cast.notifying,
                "submit",
                "commitsToConform",
                true,
                "commitsToResolves4",
                true,
                "occurredAt",
                "2025-02-03T12:00:00Z");
        filing.expectSeenOnlyBy(all, cast.notifying, cast.operator, bureau);
        filing.act(bureau, "return", "questions", "Which range?");
        filing.act(cast.notifying, "amend", "name", "Ship type, revised");
        assertThat(filing.seenBy(bureau).text("/name")).isEqualTo("Ship type");
        filing.act(cast.notifying, "submit", "commitsToConform", true, "commitsToResolves4", true);
        Filed.publish(filing, bureau);

        assertThat(filing.seenBy(cast.outsider).text("/publication/finding")).isEqualTo("favourable");
        assertThat(filing.seenBy(cast.outsider).text("/networkDateOfReceipt")).isEqualTo("2016-04-12");
        assertThat(filing.events(cast.outsider)).containsExactly("filing.published");
        assertThat(filing.events(bureau)).startsWith("filing.submitted");
        for (Member reader : List.of(bureau, cast.outsider)) {
            reader.api().get(filing.path() + "?at=" + drafted).expectRefusal(404, "not-yet-recorded");
            assertThat(reader.signIn().open(filing.path()).expect(200).body()).doesNotContain("First thoughts");
        }
        assertThat(cast.outsider.api().get("/trail?kind=filing&limit=200").body())
                .contains("Ship type, revised")
                .doesNotContain("Which range?", "First thoughts");
    }

    @Test
    void anExaminationIsStoredAndNotDoneAgainWhenTheNetworkChanges() {
        ApiRecord filing = Filed.submitted(cast, "Ship type", Filed.station("ship"));
        JsonNode examined = filing.act(bureau, "examine").json().path("assessment");

        Filed.widenEnvelope(cast, -80);

        assertThat(filing.seenBy(bureau).json().path("assessment")).isEqualTo(examined);
        assertThat(examined.at("/annexes/method").asInt()).isEqualTo(StationCheck.METHOD);
        assertThat(filing.act(bureau, "examine").text("/calculated")).isEqualTo("unfavourable");
    }

    @Test
    void qualifiedFindingsAreExaminedAgainAllAtOnceAndStandUntilTheNextIsPublished() {
        List<ApiRecord> filings = Stream.of("One", "Two")
                .map(name -> Filed.submitted(cast, name, Filed.station("aircraft")))
                .toList();
        filings.forEach(filing -> Filed.publish(filing, bureau, "pfdNotExamined", true));
        cast.notifying.api().post("/filings/re-examine").expectRefusal(403, "only-bureau");

        assertThat(bureau.api().post("/filings/re-examine").expect(200).each("/filings", "/id"))
                .contains(filings.get(0).id(), filings.get(1).id());

        assertThat(bureau.api().post("/filings/re-examine").each("/filings", "/id"))
                .isEmpty();
        assertThat(filings.get(0).seenBy(bureau).text("/calculated")).isEqualTo("favourable");
        assertThat(filings.get(0).seenBy(cast.outsider).text("/status")).isEqualTo("published");
        assertThat(cast.outsider.api().get("/filings?status=examined").each("/items", "/id"))
                .isEmpty();
        filings.get(0).act(bureau, "record-finding", "finding", "favourable");
        assertThat(filings.get(0).seenBy(cast.outsider).text("/publication/finding"))
                .isEqualTo("qualified-favourable");
        filings.get(0).act(bureau, "publish", "circular", "3050", "circularDate", "2025-07-01");
        assertThat(filings.get(0).seenBy(cast.outsider).text("/publication/finding"))
                .isEqualTo("favourable");
    }

    @Test
    void aTerminalsStationTypeIsAFilingOfItsNetworkAndKind() {
        ApiRecord filing = Filed.submitted(cast, "Ship type", Filed.station("ship"));
        Filed.submitted(cast, "Van type", Filed.station("vehicle"));

        cast.ship
                .attempt(cast.operator, "amend", "stationType", "Other", "reason", "Refitted")
                .expectBadField("stationType", "unknown-station-type");
        cast.ship
                .attempt(cast.operator, "amend", "stationType", "Van type", "reason", "Refitted")
                .expectBadField("stationType", "station-type-of-other-kind");
        assertThat(cast.ship
                        .act(cast.operator, "amend", "stationType", "ship type", "reason", "Refitted")
                        .text("/stationType/id"))
                .isEqualTo(filing.id());
    }

    @Test
    void anApplicationShowsTheChecksAndTheAgreementsThatItWouldNeedAndGrantsNothing() {
        ObjectNode loud = Filed.station("ship").put("minElevationDeg", 5);
        ((ObjectNode) loud.at("/emissions/0")).put("maxDensityDbwHz", -55);
        Filed.submitted(cast, "Loud type", loud);
        cast.ship.act(cast.operator, "amend", "stationType", "Loud type", "reason", "Refitted");
        ApiRecord application = cast.authorize(cast.operator, "grantor", "EST");
        ApiRecord.create(
                cast.affected,
                "agreements",
                Filed.agreement(cast.networkName, "higher-horizon-density", "horizonDensityDbw14Mhz", 25));
        ApiRecord.create(
                cast.affected, "agreements", Filed.agreement(cast.networkName, "shorter-distance", "distanceKm", 12));
        ApiRecord.create(
                cast.authorizing,
                "agreements",
                Filed.agreement(cast.networkName, "higher-horizon-density", "horizonDensityDbw14Mhz", 60));

        Reply briefing =
                cast.affected.api().get(application.path() + "/stations").expect(200);

        assertThat(briefing.text("/stations/0/assessment/annexes/emissions/0/annex3/result"))
                .isEqualTo("needs-agreement");
        assertThat(briefing.each("/stations/0/needs", "/kind"))
                .containsExactly("shorter-distance", "higher-horizon-density");
        assertThat(briefing.each("/stations/0/needs/0/agreements", "/sufficient"))
                .containsExactly("true");
        assertThat(briefing.each("/stations/0/needs/1/agreements", "/sufficient"))
                .containsExactly("false");
        assertThat(application.seenBy(cast.affected).text("/status")).isEqualTo("applied-for");
        assertThat(cast.affected.signIn().open(application.path()).text("#stations"))
                .contains("Loud type", "No finding is published", "Ships above the horizon limit", "It would pass");
    }

    @Test
    void aCaseShowsItsTerminalsStationOnceItIsPublishedAndStaysOpen() {
        ApiRecord filing = Filed.submitted(cast, "Ship type", Filed.station("ship"));
        cast.ship.act(cast.operator, "amend", "stationType", "Ship type", "reason", "Refitted");
        ApiRecord report = cast.report();
        ApiRecord.create(
                cast.affected, "agreements", Filed.agreement(cast.networkName, "shorter-distance", "distanceKm", 12));
        assertThat(cast.affected.api().get(report.path() + "/stations").each("/unknown", "/name"))
                .containsExactly(cast.shipName);

        Filed.publish(filing, bureau);

        assertThat(cast.affected.signIn().open(report.path()).text("#stations"))
                .contains("Favourable", "Meets the limits", "as near as 12 km");
        assertThat(cast.authorizing.signIn().open(report.path()).text("#stations"))
                .contains("not open to you")
                .doesNotContain("12 km");
        assertThat(report.seenBy(cast.affected).text("/state")).isEqualTo("reported");
    }

    @Test
    void anAircraftNeedsWhatTheTerritorysOwnRegistersCallFor() {
        Member grantor = portal.account("MLT", Role.OFFICER);
        ObjectNode aircraft = Filed.station("aircraft");
        ((ObjectNode) aircraft.at("/emissions/0")).put("centreMhz", 29_200);
        Filed.submitted(cast, "Air type", aircraft);
        ApiRecord application =
                cast.authorize(cast.operator, "grantor", "MLT", "kind", "aeronautical", "terminals", List.of());
        Supplier<List<String>> needs =
                () -> grantor.api().get(application.path() + "/stations").each("/stations/0/needs", "/necessity");
        assertThat(needs.get()).containsExactly("bands-not-listed", "above-the-caps");

        ApiRecord bands = ApiRecord.create(
                grantor,
                "licensed-bands",
                Samples.fields("name", "Links", "service", "fixed", "ranges", List.of(Samples.range(27_500, 28_000))));
        ApiRecord gateway = ApiRecord.create(
                grantor,
                "feeder-links",
                Samples.fields(
                        "name",
                        "Gateway",
                        "system",
                        "LEO",
                        "latitude",
                        35.9,
                        "longitude",
                        14.4,
                        "ranges",
                        List.of(Samples.range(29_100, 29_300)),
                        "coordinationDataReceived",
                        "2019-10-28",
                        "inServiceSince",
                        "2019-10-28"));
        assertThat(needs.get()).containsExactly("above-the-caps");

        bands.act(grantor, "amend", "ranges", List.of(Samples.range(29_000, 29_500)), "reason", "Moved");
        gateway.act(grantor, "amend", "coordinationDataReceived", "2019-10-27", "reason", "Mistyped");
        assertThat(needs.get()).containsExactly("band-licensed", "above-the-caps", "advised");

        gateway.attempt(cast.outsider, "retire", "reason", "Closed").expectRefusal(403, "only-owner");
        gateway.act(grantor, "retire", "reason", "Closed");
        assertThat(needs.get()).containsExactly("band-licensed", "above-the-caps");
    }

    @Test
    void aloneAnAdministrationRecordsAForeignFilingAndItsFinding() {
        try (Portal alone = Portal.fresh()) {
            Member officer = alone.account("DNK", Role.OFFICER);
            ApiRecord.create(
                    officer, "networks", Samples.with(Samples.network("FAR-1", "Far Satcom"), "notifying", "TUV"));
            ApiRecord filing =
                    ApiRecord.create(officer, "filings", Filed.filing("Far type", "FAR-1", Filed.station("ship")));
            filing.act(officer, "submit", "commitsToConform", true, "commitsToResolves4", true);

            Reply recorded = filing.act(
                    officer,
                    "record-publication",
                    "finding",
                    "favourable",
                    "circular",
                    "3041",
                    "circularDate",
                    "2025-03-04");

            assertThat(recorded.text("/publication/recordedBy")).isEqualTo("DNK");
            filing.expectSeenOnlyBy(
                    List.of(officer, alone.account("S", Role.OFFICER), alone.account("Bureau", Role.OFFICER)), officer);
            filing.attempt(
                            officer,
                            "record-publication",
                            "finding",
                            "unfavourable",
                            "circular",
                            "3042",
                            "circularDate",
                            "2025-03-18")
                    .expectRefusal(403, "party-has-accounts");
        }
    }
}
