package org.esimdesk.released;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;

/** Takes an entry of each register through everything that can happen to it. */
final class RegisterHistory {
    private static final Object[] WHY = {"reason", "As the letter asks"};
    private static final Map<String, Object> BANDS =
            Samples.fields("name", "Fixed links", "service", "fixed", "ranges", List.of(Samples.range(28_000, 28_400)));
    private static final Map<String, Object> GATEWAY = Samples.fields(
            "name",
            "Gateway",
            "system",
            "LEO-1",
            "latitude",
            69.6,
            "longitude",
            18.9,
            "ranges",
            List.of(Samples.range(29_100, 29_300)),
            "coordinationDataReceived",
            "2012-05-02",
            "inServiceSince",
            "2016-09-01");

    private final Portal portal;
    private final Cast cast;

    RegisterHistory(Portal portal, Cast cast) {
        this.portal = portal;
        this.cast = cast;
    }

    void play() {
        networksAndTerminals();
        contacts();
        authorizations();
        agreements();
        filings();
        incumbents();
        recordedForAnother();
        shelves();
    }

    private void networksAndTerminals() {
        ApiRecord network = ApiRecord.create(cast.notifying, "networks", Samples.network("SECOND", cast.operatorName));
        ApiRecord ship = ApiRecord.create(cast.operator, "terminals", Samples.ship("Tug", "SECOND"));
        change(ship, cast.operator, "amend", "platform", Map.of("mmsi", "257000002"));
        change(ship, cast.operator, "move", "network", cast.networkName);
        ship.act(cast.operator, "retire", WHY);
        change(network, cast.notifying, "amend", "ncmc", "Another centre");
        network.act(cast.notifying, "withdraw", WHY);
    }

    private void contacts() {
        ApiRecord point = ApiRecord.create(cast.affected, "contact-points", Samples.contact("Monitoring"));
        point.act(cast.affected, "confirm");
        change(point, cast.affected, "change", "office", "Monitoring centre");
        cast.affected
                .api()
                .post(point.path() + "/replace", Samples.contact("Night desk"))
                .expect(200);
        ApiRecord.create(cast.affected, "contact-points", Samples.contact("Day desk"))
                .act(cast.affected, "retire", WHY);
    }

    private void authorizations() {
        Supplier<ApiRecord> application = () -> ApiRecord.create(
                cast.notifying,
                "authorizations",
                Samples.with(Samples.authorization(cast.networkName), "grantor", "URG"));
        application.get().act(cast.notifying, "withdraw", WHY);
        application.get().act(cast.outsider, "refuse", WHY);
        ApiRecord granted = application.get();
        granted.act(cast.outsider, "grant");
        change(granted, cast.outsider, "amend", "conditions", "Not in port");
        granted.act(cast.outsider, "renew", "validUntil", "2095-12-31");
        List.of("suspend", "reinstate", "revoke").forEach(action -> granted.act(cast.outsider, action, WHY));
    }

    private void agreements() {
        Supplier<ApiRecord> request = () ->
                ApiRecord.create(cast.notifying, "agreements", Samples.with(coast(cast.networkName), "grantor", "EST"));
        request.get().act(cast.affected, "refuse", WHY);
        ApiRecord granted = request.get();
        granted.act(cast.affected, "grant");
        change(granted, cast.affected, "amend", "distanceKm", 10);
        granted.act(cast.affected, "withdraw", WHY);
    }

    private void filings() {
        Member bureau = portal.account("Bureau", Role.OFFICER);
        Filed.widenEnvelope(cast, -40);
        Filed.publish(Filed.submitted(cast, "Dome", Filed.station("ship")), bureau);
        ApiRecord returned = Filed.submitted(cast, "Panel", Filed.station("vehicle"));
        returned.act(bureau, "return", "questions", "Which antenna?");
        returned.act(cast.notifying, "amend", "name", "Flat panel");
        returned.act(cast.notifying, "withdraw", WHY);

        ApiRecord difficulty = ApiRecord.create(
                bureau,
                "difficulties",
                Samples.fields(
                        "title",
                        "No pattern",
                        "topic",
                        "other",
                        "encounteredOn",
                        "2025-01-01",
                        "description",
                        "None was filed"));
        difficulty.act(bureau, "amend", "topic", "examination");
        difficulty.act(bureau, "withdraw", WHY);
    }

    private void incumbents() {
        for (ApiRecord entry : List.of(
                ApiRecord.create(cast.affected, "licensed-bands", BANDS),
                ApiRecord.create(cast.affected, "feeder-links", GATEWAY))) {
            change(entry, cast.affected, "amend", "name", "Renamed");
            entry.act(cast.affected, "retire", WHY);
        }
    }

    private void recordedForAnother() {
        ApiRecord network = record("networks", Samples.network("BALTIC", "Baltic Satcom"), "notifying", "S");
        List<ApiRecord> entries = List.of(
                new ApiRecord("contact-points", network.seenBy(cast.affected).text("/permanentContacts/0/id")),
                network,
                record("terminals", Samples.ship("Tanker", "BALTIC")),
                record("filings", Filed.filing("Tanker dome", "BALTIC", Filed.station("ship"))),
                record("authorizations", Samples.authorization("BALTIC"), "grantor", "S"),
                record("agreements", coast("BALTIC"), "grantor", "S"),
                record("licensed-bands", BANDS, "administration", "S"),
                record("feeder-links", GATEWAY, "administration", "S"));
        Member sweden = portal.account("S", Role.OFFICER);
        entries.forEach(entry -> entry.act(sweden, "confirm-record"));
    }

    private void shelves() {
        ApiRecord.create(cast.affected, "answers", Samples.fields("name", "Thanks", "text", "شكراً"))
                .act(cast.affected, "discard");
        ApiRecord.create(cast.affected, "saved-filters", Samples.fields("name", "Uplink", "query", "band=uplink"))
                .act(cast.affected, "discard");
    }

    private ApiRecord record(String desk, Map<String, Object> input, Object... more) {
        return ApiRecord.create(cast.affected, desk, Samples.with(input, more));
    }

    private static Map<String, Object> coast(String network) {
        return Filed.agreement(network, "shorter-distance", "distanceKm", 5);
    }

    private static void change(ApiRecord entry, Member keeper, String action, String field, Object value) {
        entry.act(keeper, action, field, value, WHY[0], WHY[1]);
    }
}
