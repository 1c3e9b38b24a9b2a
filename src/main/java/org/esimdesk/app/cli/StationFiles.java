package org.esimdesk.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.RequestReader;

/** The station files that commands are given. */
final class StationFiles {
    /** A whole string matches too, so that nothing inside one is taken for a slip. */
    private static final Pattern SLIP = Pattern.compile(
            "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(?<comment>//|/\\*|#)|(?<comma>,\\s*+[}\\]])|(?<quotes>['“”‘’])");

    private StationFiles() {}

    static Station read(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            byte[] json = content.readNBytes(Limits.BODY_BYTES + 1);
            return Binder.bind(Station.class, fields(json), InputFormat.PROGRAM);
        } catch (IOException e) {
            throw Refusal.unreadable("file-unreadable", file);
        }
    }

    /** The file is typed by hand, so where it is not JSON, the usual slips are named. */
    private static FormData fields(byte[] json) throws IOException {
        String text = new String(json, UTF_8).replace("\uFEFF", "");
        if (text.isBlank()) {
            throw Refusal.unreadable("file-empty");
        }
        try {
            return RequestReader.jsonFile(new ByteArrayInputStream(json));
        } catch (Refusal refusal) {
            throw refusal.code().equals("not-json") ? slip(text, refusal) : refusal;
        }
    }

    /** Names the first slip, or else the line and column at which the parser stopped. */
    private static Refusal slip(String text, Refusal notJson) {
        String place = String.valueOf(notJson.phrase().arguments().get(0));
        Matcher slip = SLIP.matcher(text);
        while (slip.find()) {
            String slipLine =
                    String.valueOf(text.substring(0, slip.start() + 1).lines().count());
            for (String kind : List.of("comment", "comma", "quotes")) {
                if (slip.group(kind) != null) {
                    return Refusal.unreadable("station-json-" + kind, slipLine);
                }
            }
        }
        return Refusal.unreadable("station-json-broken", place);
    }

    /** A line for each thing that is wrong, with the file and the field. */
    static List<String> complaints(Path file, Refusal refusal) {
        Messages messages = Messages.ENGLISH;
        Stream<String> faults = refusal.errors().isEmpty()
                ? Stream.of(messages.say(refusal.phrase()))
                : refusal.errors().stream()
                        .map(error ->
                                (error.field().isEmpty() ? "" : error.field() + ": ") + messages.say(error.phrase()));
        return faults.map(fault -> file + ": " + fault).toList();
    }
}
