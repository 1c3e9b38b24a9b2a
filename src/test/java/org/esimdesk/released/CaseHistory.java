package org.esimdesk.released;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;

/** Takes one case through everything that can happen to a case, so that its dossier holds every kind of event. */
final class CaseHistory {
    private final Portal portal;
    private final Cast cast;
    private final ApiRecord report;

    CaseHistory(Portal portal, Cast cast, ApiRecord report) {
        this.portal = portal;
        this.cast = cast;
        this.report = report;
    }

    void play() {
        trace();
        cooperate();
        withAnAbsentParty();
        keepPapers();
        order();
        mitigate();
    }

    private void trace() {
        request(cast.networkName).act(cast.affected, "withdraw");
        request(cast.networkName).act(cast.operator, "nothing-to-disclose");
        request(cast.networkName).act(cast.operator, "disclose", "terminal", cast.shipName, "text", "It was there");

        ApiRecord log = FileHistory.log(
                cast.affected, "name,time,lat,lon\n" + cast.shipName + "," + Samples.OBSERVED + ",58.3,24.3");
        log.act(cast.affected, "add-to-case", "episode", 1, "case", report.id());
    }

    private void cooperate() {
        write(cast.affected, "amend", "title", "تداخل على وصلة ساحلية");
        write(cast.authorizing, "acknowledge");
        write(
                cast.authorizing,
                "name-contact",
                "contactPoint",
                ApiRecord.create(cast.authorizing, "contact-points", Samples.contact("Duty desk"))
                        .id());
        write(cast.notifying, "request-information", "to", "EST");
        write(cast.affected, "provide-information", "request", "Q1");
        write(cast.notifying, "dispute");
        write(cast.operator, "message");
        write(cast.affected, "add-party", "administration", "URG", "role", "authorizing");
        write(cast.affected, "release-party", "administration", "URG");
        write(cast.affected, "inform-bureau");
        write(cast.affected, "request-assistance");
    }

    private void withAnAbsentParty() {
        ApiRecord.create(
                cast.affected, "networks", Samples.with(Samples.network("ATOLL", "Atoll Satcom"), "notifying", "TUV"));
        write(request("ATOLL"), cast.affected, "send-mail");
        write(cast.affected, "identify-source", "network", "ATOLL");
        write(cast.affected, "send-mail", "to", "TUV/Atoll Satcom");
    }

    private void keepPapers() {
        write(cast.affected, "attach", "file", Samples.file("trace.txt", "-92 dBm"));
        write(cast.affected, "note");
        write(cast.affected, "link", "case", cast.report().id());
        report.act(cast.affected, "assign", "assignee", cast.affected.username());
        report.act(cast.affected, "assign", "assignee", null);
    }

    private void order() {
        write(cast.notifying, "take-measure", "kind", "disable-transmission");
        write(cast.operator, "decline-order");
        write(cast.notifying, "take-measure", "kind", "disable-transmission");
        write(cast.operator, "confirm-order");
        write(cast.notifying, "enable-transmission");
        new ApiRecord("orders", cast.ship.seenBy(cast.operator).text("/orders")).act(cast.operator, "confirm-order");
        write(cast.affected, "report-persisting");

        ApiRecord.create(cast.notifying, "networks", Samples.network("THIRD", "Absent Satcom"));
        ApiRecord.create(cast.notifying, "terminals", Samples.ship("Trawler", "THIRD"));
        write(cast.notifying, "identify-source", "terminal", "Trawler");
        write(cast.notifying, "take-measure", "kind", "disable-transmission", "terminal", "Trawler");
        write(
                cast.notifying,
                "confirm-order",
                "onBehalfOf",
                "LTU/Absent Satcom",
                "letterDate",
                LocalDate.now(ZoneOffset.UTC),
                "letter",
                Samples.file("letter.txt", "It is off"));
        write(portal.account("LTU/Absent Satcom", Role.NCMC), "disown-record", "record", "R1");
    }

    private void mitigate() {
        write(
                cast.authorizing,
                "take-measure",
                "kind",
                "suspend-authorization",
                "terminal",
                cast.shipName,
                "jointWith",
                List.of("LTU"));
        write(cast.notifying, "join-measure");
        write(cast.authorizing, "complete-measure", "measure", "M4");
        write(cast.notifying, "take-measure", "kind", "reduce-power", "terminal", cast.shipName);
        write(cast.notifying, "abandon-measure", "measure", "M5");
        write(cast.affected, "close", "outcome", "eliminated");
        write(cast.affected, "reopen");
    }

    private ApiRecord request(String network) {
        return ApiRecord.create(
                cast.affected, "tracing-requests", Samples.fields("case", report.id(), "networks", List.of(network)));
    }

    private void write(Member actor, String action, Object... fields) {
        write(report, actor, action, fields);
    }

    private static void write(ApiRecord record, Member actor, String action, Object... fields) {
        actor.api()
                .post(record.path() + "/" + action, Samples.with(Samples.fields(fields), "text", "On " + action))
                .expect(200);
    }
}
