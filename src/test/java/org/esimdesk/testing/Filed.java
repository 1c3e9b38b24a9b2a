package org.esimdesk.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.esimdesk.eventstore.events.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Valid inputs for filings and agreements. */
public final class Filed {
    public static final Map<String, Object> DECLARED = Samples.fields(
            "pointingTechnique",
            "Beacon tracking",
            "pointingAccuracyDeg",
            0.2,
            "monitoredByNcmc",
            true,
            "obeysEnable",
            true,
            "obeysDisable",
            true,
            "noSafetyOfLife",
            true);

    private Filed() {}

    /** The shipped example {@code ship}, {@code aircraft} or {@code vehicle}, on the satellite of {@link Samples#network}. */
    public static ObjectNode station(String example) {
        return ((ObjectNode) Json.MAPPER.readTree(Path.of("src/main/resources/examples", example + ".json")))
                .put("satelliteLongitudeDeg", -1);
    }

    public static Map<String, Object> filing(String name, String network, JsonNode station) {
        return Samples.fields("network", network, "name", name, "station", station, "declarations", DECLARED);
    }

    /** Gives the cast's network a typical station that covers the examples. */
    public static void widenEnvelope(Cast cast, double maxDensityDbwHz) {
        cast.network.act(
                cast.notifying,
                "amend",
                "reason",
                "Filed",
                "typicalStations",
                List.of(Samples.fields(
                        "name",
                        "Typical",
                        "peakGainDbi",
                        48,
                        "maxDensityDbwHz",
                        maxDensityDbwHz,
                        "maxBandwidthMhz",
                        100)));
    }

    public static ApiRecord submitted(Cast cast, String name, JsonNode station) {
        ApiRecord filing = ApiRecord.create(cast.notifying, "filings", filing(name, cast.networkName, station));
        filing.act(
                cast.notifying,
                "submit",
                "commitsToConform",
                true,
                "commitsToResolves4",
                true,
                "commitsToPfdLimits",
                true,
                "occurredAt",
                "2025-02-03T12:00:00Z");
        return filing;
    }

    /** @param examination the fields of the examination, whose calculated finding the Bureau then publishes */
    public static void publish(ApiRecord filing, Member bureau, Object... examination) {
        filing.act(
                bureau,
                "record-finding",
                "finding",
                filing.act(bureau, "examine", examination).text("/calculated"));
        filing.act(bureau, "publish", "circular", "3041", "circularDate", "2025-03-04");
    }

    public static Map<String, Object> agreement(String network, String kind, Object... more) {
        return Samples.with(
                Samples.fields(
                        "network",
                        network,
                        "kind",
                        kind,
                        "ranges",
                        List.of(Samples.range(27_500, 29_500)),
                        "validFrom",
                        "2025-01-01",
                        "validUntil",
                        "2090-12-31"),
                more);
    }
}
