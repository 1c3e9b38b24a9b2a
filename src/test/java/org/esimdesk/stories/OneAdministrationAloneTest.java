package org.esimdesk.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Iceland is alone on its installation. Each test deals with a different absent administration. */
class OneAdministrationAloneTest {
    private static final byte[] LETTER = "Dear colleagues".getBytes(UTF_8);

    private static Portal portal;
    private static Member officer;
    private static Visitor browser;

    @BeforeAll
    static void start() {
        portal = Portal.fresh();
        officer = portal.account("ISL", Role.OFFICER);
        browser = officer.signIn();
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    @Test
    void itEntersAForeignNetworkComplainsRecordsTheAnswersAndCloses() {
        WebPage network = browser.form("/networks/new")
                .fill("notifying", "Norway")
                .fill("name", "NORDIC-1")
                .fill("longitude", "1 W")
                .fill("operator", "Nordic Satcom")
                .fill("ncmc", "Oslo")
                .fill("dateOfReceipt", "2016-04-12")
                .fill("assignments[0].fromMhz", "27.5 GHz")
                .fill("assignments[0].toMhz", "29.5 GHz")
                .fill("assignments[0].status", "recorded")
                .fill("permanentContact.office", "Duty desk")
                .fill("permanentContact.email", "duty@example.org")
                .fill("permanentContact.telephone", "+47 000 000")
                .fill("permanentContact.languages", "English")
                .submit()
                .expect(200);
        assertThat(network.text("main .callout")).contains("Recorded by Iceland (ISL) for Norway (NOR)");
        browser.form("/terminals/new")
                .fill("network", "NORDIC-1")
                .fill("name", "Ferry")
                .fill("kind", "maritime")
                .fill("platform.callSign", "LAAB7")
                .submit()
                .expect(200);

        WebPage review =
                complaint("/cases/new").fill("terminal", "laab7").submit().expect(200);
        assertThat(review.text("[data-party=NOR]")).contains("no accounts here");
        WebPage page = review.form().press("_do", "send");
        ApiRecord report = ApiRecord.of(page);
        page = letter(page, "acknowledge", "NOR").submit().expect(200);
        page = letter(page, "take-measure", "NOR")
                .fill("kind", "disable-transmission")
                .fill("text", "Off")
                .submit()
                .expect(200);
        assertThat(officer.api().get("/orders?q=Ferry").expect(200).each("/items", "/id"))
                .as("orders sent")
                .isEmpty();
        page = letter(page, "complete-measure", "NOR")
                .fill("text", "Repaired")
                .submit()
                .expect(200);
        page = page.follow("#duties a")
                .form()
                .fill("outcome", "eliminated")
                .fill("text", "Quiet")
                .submit()
                .expect(200);

        assertThat(report.seenBy(officer).text("/state")).isEqualTo("closed");
        assertThat(page.text("#history")).contains("Recorded by Iceland (ISL) for Norway (NOR)", "20 Mar 2025");
        assertThat(page.follow("#recorded-acts a").body()).isEqualTo("Dear colleagues");
    }

    @Test
    void itHandlesAComplaintThatItReceived() {
        ApiRecord.create(officer, "networks", Samples.network("GEYSIR-1", "Geysir Satcom"));
        ApiRecord ship = ApiRecord.create(officer, "terminals", Samples.ship("Trawler", "GEYSIR-1"));
        WebPage page = dated(complaint("/cases/received"))
                .fill("onBehalfOf", "Ireland")
                .fill("terminal", "Trawler")
                .submit();
        ApiRecord report = ApiRecord.of(page);
        assertThat(report.roles(officer)).containsExactly("IRL affected", "ISL notifying", "Geysir Satcom operator");
        report.attempt(officer, "close", "outcome", "ceased", "text", "Not ours to say")
                .expect(403);

        page = page.follow("#actions .btn-primary").form().submit().expect(200);
        page = page.follow("#actions .btn-primary")
                .form()
                .fill("kind", "disable-transmission")
                .fill("text", "Off")
                .fill("occurredAt", "2025-03-20 10:00 UTC")
                .submit()
                .expect(200);
        page = letter(page, "confirm-order", "ISL/Geysir").submit().expect(200);
        assertThat(ship.seenBy(officer).text("/status")).isEqualTo("disabled");
        page = letter(page, "close", "IRL")
                .fill("outcome", "eliminated")
                .fill("text", "Thanks")
                .submit()
                .expect(200);
        page = page.follow("#actions a[href$=enable-transmission]")
                .form()
                .submit()
                .expect(200);
        browser.open("/")
                .follow("main a[href^='/orders/']")
                .follow("#actions a")
                .form()
                .submit()
                .expect(200);

        assertThat(report.seenBy(officer).text("/state")).isEqualTo("closed");
        assertThat(ship.seenBy(officer).text("/status")).isEqualTo("enabled");
        assertThat(page.select("#actions a").eachAttr("href")).contains(report.path() + "/reopen");
    }

    @Test
    void aRecordedActNeedsItsLetterAndItsDate() {
        ApiRecord report = ApiRecord.create(
                officer, "cases", Samples.with(Samples.report("By hand"), "notifying", List.of("FIN")));

        report.attempt(officer, "acknowledge", "onBehalfOf", "FIN")
                .expectBadField("letter", "required")
                .expectBadField("letterDate", "required");
    }

    @Test
    void onceTheAbsentPartyHasAccountsItAloneSpeaksAndConfirmsOrDisowns() {
        ApiRecord network = ApiRecord.create(
                officer, "networks", Samples.with(Samples.network("BALTIC-1", "Baltic Satcom"), "notifying", "S"));
        ApiRecord ship = ApiRecord.create(officer, "terminals", Samples.ship("Tanker", "BALTIC-1"));
        ApiRecord report =
                ApiRecord.create(officer, "cases", Samples.with(Samples.report("Tanker"), "terminal", "Tanker"));
        recordFor("S", report, "acknowledge").expect(200);
        recordFor("S", report, "message").expect(200);

        Member sweden = portal.account("S", Role.OFFICER);

        recordFor("S", report, "message").expect(403);
        network.attempt(officer, "withdraw", "reason", "Wrong").expect(403);
        officer.api().post("/terminals", Samples.ship("Tug", "BALTIC-1")).expect(403);
        assertThat(report.seenBy(officer).body()).doesNotContain("\"onBehalfOf\":\"S\"");
        Visitor swedish = sweden.signIn();
        assertThat(swedish.open("/").select("#owed a").eachAttr("href"))
                .contains(network.path(), ship.path(), report.path());

        swedish.form(report.path() + "/disown-record")
                .fill("record", "R1")
                .fill("text", "Not our letter")
                .submit()
                .expect(200);
        swedish.form(report.path() + "/confirm-record").submit().expect(200);
        assertThat(report.seenBy(officer).each("/recordedActs", "/review")).containsExactly("disowned", "confirmed");
        assertThat(report.duties(officer)).contains("S acknowledge");

        swedish.open(network.path())
                .follow("main .callout a")
                .follow("#actions .btn-primary")
                .form()
                .submit()
                .expect(200);
        swedish.form(network.path() + "/confirm-record").submit().expect(200);
        swedish.form(ship.path() + "/disown-record")
                .fill("text", "Not on our network")
                .submit()
                .expect(200);
        Member third = portal.account("POR", Role.OFFICER);
        assertThat(network.seenBy(third).each("/permanentContacts", "/office"))
                .containsExactly("Duty desk of BALTIC-1");
        officer.api()
                .post("/cases", Samples.with(Samples.report("Again"), "terminal", "Tanker"))
                .expectBadField("terminal", "unknown-terminal");
    }

    @Test
    void recordedEntriesRouteNobodyElsesCaseButTheBureausHoldForAll() {
        Member third = portal.account("E", Role.OFFICER);
        Member bureau = portal.account("Bureau", Role.OFFICER);
        ApiRecord ours = ApiRecord.create(
                officer, "networks", Samples.with(Samples.network("ALPINE-1", "Alpine Satcom"), "notifying", "AUT"));
        ApiRecord.create(
                bureau, "networks", Samples.with(Samples.network("ANDES-1", "Andes Satcom"), "notifying", "CHL"));
        ApiRecord.create(bureau, "terminals", Samples.ship("Cruiser", "ANDES-1"));
        ApiRecord.create(officer, "authorizations", Samples.with(Samples.authorization("ANDES-1"), "grantor", "PRU"));
        Map<String, Object> cruiser = Samples.with(Samples.report("Cruiser"), "terminal", "Cruiser");

        ours.expectSeenOnlyBy(List.of(officer, third, bureau), officer);
        third.api()
                .post("/cases", Samples.with(Samples.report("Alpine"), "network", "ALPINE-1"))
                .expectBadField("network", "unknown-network");
        assertThat(ApiRecord.create(third, "cases", cruiser).roles(third))
                .contains("CHL notifying")
                .doesNotContain("PRU authorizing");
        assertThat(ApiRecord.create(officer, "cases", cruiser).roles(officer))
                .contains("CHL notifying", "PRU authorizing");

        ApiRecord.create(
                officer,
                "cases",
                Samples.with(Samples.report("Alpine"), "network", "ALPINE-1", "authorizing", List.of("E")));
        ours.expectSeenOnlyBy(List.of(officer, third, bureau), officer, third);
        third.api()
                .post("/cases", Samples.with(Samples.report("Alpine"), "network", "ALPINE-1"))
                .expectBadField("network", "unknown-network");
    }

    private static Reply recordFor(String party, ApiRecord report, String action) {
        return report.attempt(
                officer,
                action,
                "onBehalfOf",
                party,
                "letterDate",
                "2025-03-20",
                "letter",
                Samples.file("letter.txt", action),
                "text",
                "As written");
    }

    private static WebForm complaint(String path) {
        return browser.form(path)
                .fill("title", "Errors on a link")
                .fill("description", "Bursts")
                .fill("frequencyMhz", "28.3 GHz")
                .fill("observedFrom", "2025-03-14 09:30")
                .fill("victim.service", "fixed");
    }

    private static WebForm letter(WebPage page, String action, String party) {
        return dated(page.follow(".recordable a[href*='/" + action + "?onBehalfOf=" + party + "']")
                .expect(200)
                .form());
    }

    private static WebForm dated(WebForm form) {
        return form.fill("letterDate", "2025-03-20").attach("letter", "letter.txt", LETTER);
    }
}
