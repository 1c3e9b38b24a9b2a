package org.esimdesk.released;

import java.util.Map;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Spreadsheets;

/** Takes each kind of uploaded file through everything that can happen to it. */
final class FileHistory {
    private static final String LIMITS =
            "{\"type\":\"Polygon\",\"coordinates\":[[[21,57.5],[25,57.5],[25,59.8],[21,59.8],[21,57.5]]]}";

    private FileHistory() {}

    static void play(Cast cast) {
        log(cast.operator, "Not a log").act(cast.operator, "withdraw", "reason", "The wrong file");

        lines(cast.affected);
        lines(cast.affected, "polygonsAre", "limits").act(cast.affected, "withdraw", "reason", "Replaced");

        String fleet = "name,network,kind\nLorry," + cast.networkName + ",land";
        Spreadsheets.preview(cast.operator, "terminals", "Not a table");
        Spreadsheets.preview(cast.operator, "terminals", fleet).act(cast.operator, "discard");
        Spreadsheets.confirm(cast.operator, Spreadsheets.preview(cast.operator, "terminals", fleet));
    }

    static ApiRecord log(Member owner, String content) {
        return settled(
                owner, "position-logs", Samples.fields("screenAtOnce", true, "file", Samples.file("log.csv", content)));
    }

    private static ApiRecord lines(Member owner, Object... more) {
        return settled(
                owner,
                "official-lines",
                Samples.with(Samples.fields("name", "Limits", "file", Samples.file("limits.json", LIMITS)), more));
    }

    private static ApiRecord settled(Member owner, String desk, Map<String, Object> input) {
        ApiRecord upload = ApiRecord.create(owner, desk, input);
        Eventually.settled(upload, owner);
        return upload;
    }
}
