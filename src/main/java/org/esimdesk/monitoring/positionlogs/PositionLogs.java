package org.esimdesk.monitoring.positionlogs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import org.esimdesk.engineering.screening.Stretch;
import org.esimdesk.engineering.tracks.PackedTracks;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.monitoring.clearance.RegisterReader;
import org.esimdesk.monitoring.positionlogs.LogEvent.Read;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.layout.MapScene;
import org.springframework.stereotype.Component;

/** A party's own logs, as tracing uses them. */
@Component
public class PositionLogs {
    private final Store store;
    private final StoredFiles files;
    private final RegisterReader registers;

    PositionLogs(Store store, StoredFiles files, RegisterReader registers) {
        this.store = store;
        this.files = files;
        this.registers = registers;
    }

    /** Gives each track that the owner's logs have in a period, with that period's positions, for its turn only. */
    public void tracks(Party owner, Instant from, Instant until, BiConsumer<Ref, RegisterReader.Identified> each) {
        RegisterReader.PartyReading reading = registers.readBy(owner);
        Condition covering = Condition.where(
                "v.owner = ? AND v.status <> 'withdrawn' AND v.covers_from <= ? AND v.covers_until >= ?",
                owner,
                until,
                from);
        for (UploadedLog log : store.allStates(UploadedLog.STREAM, covering)) {
            Read read = log.read();
            try (InputStream packed =
                    read == null ? null : files.open(read.packed().sha256())) {
                if (packed != null) {
                    PackedTracks.read(
                            packed,
                            from,
                            until,
                            track -> each.accept(
                                    new Ref(log.id(), log.file().name()),
                                    reading.identify(
                                            track,
                                            log.request().named(),
                                            log.request().instructions().kind())));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static List<MapScene.Line> lines(String name, List<Stretch> stretches, Messages messages) {
        return stretches.stream()
                .map(stretch -> new MapScene.Line(
                        messages.say(Phrase.of("map.stretch", name, stretch.result(), stretch.from())),
                        Names.kebab(stretch.result()),
                        stretch.points()))
                .toList();
    }
}
