package org.esimdesk.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.InputFormat;
import org.esimdesk.forms.RequestReader;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.stations.Station;
import org.esimdesk.words.Messages;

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
