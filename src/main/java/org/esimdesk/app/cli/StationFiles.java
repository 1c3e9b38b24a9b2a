package org.esimdesk.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.RequestReader;

/** The station files that commands are given. */
final class StationFiles {
    private StationFiles() {}

    static Station read(Path file) {
        try (InputStream json = Files.newInputStream(file)) {
            return Binder.bind(Station.class, RequestReader.jsonFile(json), InputFormat.PROGRAM);
        } catch (IOException e) {
            throw Refusal.unreadable("file-unreadable", file);
        }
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
