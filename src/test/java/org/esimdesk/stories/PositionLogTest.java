package org.esimdesk.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.SampleLogs;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

/** The cast's ship is authorized by Latvia, and sails in the Gulf of Riga. */
class PositionLogTest {
    private static final String OFF_RIGA = "57.05,23.9";
    private static final String OFF_PARNU = "58.3,24.4";

    private final Cast cast = new Cast();

    private static String log(String terminal, String... rows) {
        return "name,time,lat,lon\n"
                + Arrays.stream(rows).map(row -> terminal + "," + row + "\n").collect(Collectors.joining());
    }

    private static ApiRecord screened(Member owner, String content) {
        ApiRecord log = ApiRecord.create(
                owner, "position-logs", Samples.fields("file", Samples.file("log.csv", content), "screenAtOnce", true));
        assertThat(Eventually.settled(log, owner).text("/status")).isEqualTo("screened");
        return log;
    }

    private static List<String> episodes(ApiRecord log, Member owner, String query) {
        return owner.api()
                .get(log.path() + "/episodes" + query)
                .expect(200)
                .json()
                .path("items")
                .valueStream()
                .map(episode -> String.join(
                        " ",
                        episode.path("kind").asString(),
                        episode.path("administration").asString(""),
                        episode.path("from").asString()))
                .toList();
    }

    @Test
    void eachPositionIsJudgedByWhatWasInForceAtItsTime() {
        cast.authorization.act(cast.authorizing, "suspend", "reason", "Fees", "occurredAt", "2025-03-14T09:15:00Z");
        cast.authorization.act(cast.authorizing, "reinstate", "reason", "Paid", "occurredAt", "2025-03-14T09:25:00Z");
        ApiRecord.create(
                cast.authorizing,
                "agreements",
                Filed.agreement(cast.networkName, "shorter-distance", "distanceKm", 0, "validUntil", "2025-03-14"));
        ApiRecord.create(
                cast.affected, "agreements", Filed.agreement(cast.networkName, "shorter-distance", "distanceKm", 0));

        ApiRecord log = screened(
                cast.operator,
                log(
                        cast.shipName,
                        Stream.of("14T09:10", "14T09:20", "14T09:30", "15T00:00")
                                .map(time -> "2025-03-" + time + ":00Z," + OFF_RIGA)
                                .toArray(String[]::new)));

        assertThat(episodes(log, cast.operator, ""))
                .containsExactly("territory LVA 2025-03-14T09:20:00Z", "coast LVA 2025-03-15T00:00:00Z");
        assertThat(episodes(log, cast.operator, "?kind=gap")).hasSize(1);
        log.expectSeenOnlyBy(cast.all(), cast.operator);
    }

    @Test
    void anotherAdministrationLearnsNothingOfOthersAuthorizations() {
        String content = log(cast.shipName, "2025-03-14T01:00:00Z," + OFF_RIGA, "2025-03-14T09:00:00Z," + OFF_PARNU);

        ApiRecord log = screened(cast.affected, content);

        assertThat(episodes(log, cast.affected, ""))
                .containsExactlyInAnyOrder("territory EST 2025-03-14T09:00:00Z", "coast EST 2025-03-14T09:00:00Z");
        assertThat(cast.affected.api().get(log.path() + "/result").each("/unseen", ""))
                .contains("LVA");
    }

    @Test
    void aPageShowsHowTheFileWasReadAndAsksWhatIsAmbiguous() {
        Visitor browser = cast.operator.signIn();
        String content = "Time;Lat;Lon\n03/04/2025 09:00;57,05;23,9\n03/04/2025 09:10;91;181\n";
        ApiRecord log = ApiRecord.of(browser.form("/position-logs/new")
                .attach("file", "log.csv", content.getBytes(UTF_8))
                .fill("terminal", cast.shipName)
                .submit());
        assertThat(Eventually.settled(log, cast.operator).text("/rejection/field"))
                .isEqualTo("dateOrder");

        browser.open(log.path()).form("#rejection form").submit().expect(200);

        assertThat(Eventually.settled(log, cast.operator).text("/coversFrom")).isEqualTo("2025-04-03T09:00:00Z");
        assertThat(browser.open(log.path()).text("#reading")).contains("UTC", "57.05", "1 listed, of 1");
        browser.form(log.path() + "/screen").submit().expect(200);
        assertThat(Eventually.settled(log, cast.operator).text("/status")).isEqualTo("screened");
        assertThat(browser.open(log.path() + "/episodes").text("#episodes")).contains(cast.shipName, "Annex 3 §2.1");
    }

    @Test
    void aColumnIsChosenAboveItsCellsAndRememberedForTheSameHeadings() {
        Visitor browser = cast.operator.signIn();
        Function<String, ApiRecord> upload = place -> ApiRecord.of(browser.form("/position-logs/new")
                .attach("file", "log.csv", ("Zeit,lat,lon\n2025-03-14 09:00," + place).getBytes(UTF_8))
                .submit());
        ApiRecord first = upload.apply(OFF_RIGA);
        assertThat(Eventually.settled(first, cast.operator).text("/rejection/code"))
                .isEqualTo("columns-missing");
        assertThat(browser.open(first.path()).text("#as-written")).contains("Zeit", "2025-03-14 09:00");

        browser.open(first.path())
                .form("#choices")
                .fill("column", "time=Zeit")
                .submit()
                .expect(200);
        assertThat(Eventually.settled(first, cast.operator).text("/status")).isEqualTo("read");
        ApiRecord second = upload.apply(OFF_PARNU);

        assertThat(Eventually.settled(second, cast.operator).text("/status")).isEqualTo("read");
        WebPage page = browser.open(second.path());
        assertThat(page.select("#remembered a").attr("href")).isEqualTo(first.path());
        assertThat(page.select("#map").attr("data-scene")).contains("58.3");
        ApiRecord others = ApiRecord.create(
                cast.affected,
                "position-logs",
                Samples.fields("file", Samples.file("log.csv", "Zeit,lat,lon\n2025-03-14 09:00,1,2")));
        assertThat(Eventually.settled(others, cast.affected).text("/status")).isEqualTo("unreadable");
    }

    @Test
    void aWarningStandsBesideTheResultUntilItIsAnswered() {
        Visitor browser = cast.operator.signIn();
        ApiRecord log = screened(cast.operator, log(cast.shipName, "2025-03-14T09:00:00Z,33.8,71.9"));
        assertThat(browser.open(log.path()).text(".reading-warning")).contains("far inland");
        assertThat(browser.open(log.path()).text("#result")).contains("Positions in doubt");

        browser.open(log.path())
                .form(".reading-warning form:has([value=negate-both])")
                .submit()
                .expect(200);

        assertThat(Eventually.settled(log, cast.operator).text("/status")).isEqualTo("read");
        assertThat(browser.open(log.path()).select(".reading-warning")).isEmpty();
        assertThat(browser.open(log.path()).text("#as-read")).contains("-33.8");
    }

    @Test
    void aShipInAnotherAdministrationsWatersIsNotClear() {
        ApiRecord log = screened(cast.affected, log(cast.shipName, "2025-03-14T01:00:00Z," + OFF_RIGA));
        Reply result = cast.affected.api().get(log.path() + "/result");

        assertThat(result.text("/tracks/0/result")).isEqualTo("unchecked");
        assertThat(result.each("/tracks/0/unchecked", "/reason")).contains("others-registers");
    }

    @Test
    void rawAisKeepsEachShipsParticulars() {
        ApiRecord log = screened(cast.affected, SampleLogs.AIS);

        assertThat(cast.affected.signIn().open(log.path()).text("#result").replaceAll("\\p{Cf}", ""))
                .contains("TERN, IMO 9999993, call sign ZZ1, cargo ship, 94 m long");
    }

    @Test
    void whatIsNoLogIsRefusedWithItsCause() {
        ApiRecord log = ApiRecord.create(
                cast.operator,
                "position-logs",
                Samples.fields(
                        "file",
                        Samples.file(
                                "log.gpx", "<?xml version=\"1.0\"?><!DOCTYPE gpx [<!ENTITY a \"b\">]><gpx>&a;</gpx>")));

        assertThat(Eventually.settled(log, cast.operator).text("/rejection/code"))
                .isNotEqualTo("job-failed");
        log.attempt(cast.operator, "screen").expectRefusal(409, "wrong-status");
    }

    @Test
    void aLogMayBeLargerThanAnAttachment() {
        byte[] large = new byte[70 << 20];
        Arrays.fill(large, (byte) 'x');

        ApiRecord log = ApiRecord.of(cast.operator
                .signIn()
                .form("/position-logs/new")
                .attach("file", "endless.csv", large)
                .submit());

        assertThat(Eventually.settled(log, cast.operator).text("/status")).isEqualTo("unreadable");
    }

    @Test
    void anEpisodeOpensAReportOrJoinsACase() {
        ApiRecord log = screened(cast.affected, log(cast.shipName, "2025-03-14T09:00:00Z," + OFF_PARNU));
        ApiRecord report = cast.report();

        WebForm prefilled = cast.affected
                .signIn()
                .open(log.path() + "/episodes")
                .follow("#episodes a[href^=/cases/new]")
                .form();
        log.act(
                cast.affected,
                "add-to-case",
                "episode",
                1,
                "case",
                report.seenBy(cast.affected).text("/reference"));

        assertThat(List.of(prefilled.value("terminal"), prefilled.value("observedFrom")))
                .containsExactly(cast.shipName, "2025-03-14T09:00:00Z");
        assertThat(report.seenBy(cast.notifying).text("/evidence/0/latitude")).isEqualTo("58.3");
        assertThat(cast.notifying.signIn().open(report.path()).text("#history")).contains("as evidence", "Estonia");
        log.attempt(cast.affected, "add-to-case", "episode", 99, "case", report.id())
                .expectBadField("episode", "unknown-episode");
        log.attempt(cast.affected, "add-to-case", "episode", 1, "case", "none").expectBadField("case", "unknown-case");
    }

    private Reply clearance(Member asker, String place) {
        return asker.api()
                .post(
                        "/clearance",
                        Samples.fields(
                                "terminal",
                                cast.shipName,
                                "latitude",
                                place.split(",")[0],
                                "longitude",
                                place.split(",")[1]))
                .expect(200);
    }

    @Test
    void mayItTransmitHere() {
        assertThat(clearance(cast.operator, "45,-30").text("/answer")).isEqualTo("with-conditions");
        Filed.submitted(cast, "Ship type", Filed.station("ship"));
        cast.ship.act(cast.operator, "amend", "stationType", "Ship type", "reason", "Refitted");
        assertThat(clearance(cast.operator, "45,-30").text("/answer")).isEqualTo("yes");
        assertThat(clearance(cast.operator, OFF_RIGA).each("/reasons", "/provision"))
                .startsWith("Annex 3 §2.1")
                .contains("resolves 3");
        assertThat(clearance(cast.operator, OFF_RIGA).text("/answer")).isEqualTo("no");

        ApiRecord.create(
                cast.authorizing, "agreements", Filed.agreement(cast.networkName, "shorter-distance", "distanceKm", 0));
        assertThat(clearance(cast.operator, OFF_RIGA).text("/answer")).isEqualTo("yes");
        assertThat(clearance(cast.outsider, OFF_RIGA).body())
                .contains("with-conditions")
                .doesNotContain("has authorized", "has agreed");

        cast.report().act(cast.notifying, "take-measure", "kind", "disable-transmission", "text", "Off");
        assertThat(clearance(cast.operator, OFF_RIGA).text("/reasons/0/provision"))
                .isEqualTo("resolves 5.2");
    }

    @Test
    void anNcmcDownloadsTheTerritoriesWhereATerminalIsAuthorized() {
        cast.authorize(cast.affected);
        Function<Member, List<String>> areas = member ->
                member.api().get(cast.ship.path() + "/territories").expect(200).each("/features", "/properties/A3");

        assertThat(areas.apply(cast.operator)).containsOnly("EST", "LVA");
        assertThat(areas.apply(cast.authorizing)).containsOnly("LVA");
        cast.outsider.api().get(cast.ship.path() + "/territories").expect(404);
    }

    @Test
    void officialLinesReplaceTheMapUntilTheyAreWithdrawn() {
        Member malta = Portal.shared().account("MLT", Role.OFFICER);
        String limits = "{\"type\":\"Polygon\",\"coordinates\":[[[13,34.5],[16,34.5],[16,36.2],[13,36.2],[13,34.5]]]}";
        ApiRecord unclear = ApiRecord.create(
                malta,
                "official-lines",
                Samples.fields("name", "Unclear", "file", Samples.file("limits.json", limits)));
        ApiRecord lines = ApiRecord.create(
                malta,
                "official-lines",
                Samples.fields("name", "Limits", "file", Samples.file("limits.json", limits), "polygonsAre", "limits"));
        assertThat(Eventually.settled(unclear, malta).text("/status")).isEqualTo("refused");
        assertThat(Eventually.settled(lines, malta).text("/status")).isEqualTo("in-force");
        unclear.expectSeenOnlyBy(List.of(malta, cast.outsider), malta);

        ApiRecord log = screened(cast.operator, log(cast.shipName, "2025-03-14T09:00:00Z,34.7,14.5"));
        lines.act(malta, "withdraw", "reason", "Replaced");

        assertThat(episodes(log, cast.operator, ""))
                .containsExactly("territory MLT 2025-03-14T09:00:00Z", "possible-coast MLT 2025-03-14T09:00:00Z");
        assertThat(log.seenBy(cast.operator).each("/map/officialLines", "")).containsExactly(lines.id());
        assertThat(clearance(cast.operator, "34.7,14.5").each("/territories", ""))
                .isEmpty();
    }

    @Test
    void theFormStatesTheLimitOfALogAndNotThatOfOtherFiles() {
        assertThat(cast.operator.signIn().open("/position-logs/new").text("#field-file-hint"))
                .matches("Up to 1.000 MB\\.");
    }
}
