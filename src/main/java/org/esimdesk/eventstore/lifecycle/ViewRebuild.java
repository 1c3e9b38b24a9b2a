package org.esimdesk.eventstore.lifecycle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DatabaseRow;
import org.esimdesk.eventstore.database.DatabaseSnapshot;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.log.EventCodec;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.eventstore.views.Digest;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Makes every view again from the events. It runs only folds and their rows, never a command, so it can send nothing.
 * It goes stream by stream, which needs one state in memory and writes each stream's rows once.
 */
@Component
public class ViewRebuild {
    private static final int EVENTS_PER_WRITE = 20_000;
    private static final int ROWS_PER_WRITE = 100_000;

    private final DataSource database;
    private final Map<String, StreamType<?, ?>> types;
    private final EventCodec codec;
    private final ViewTables views;
    private final Digest digest;
    private final StoreWriter writer;
    private final UnfinishedWork unfinished;

    ViewRebuild(
            DataSource database,
            List<StreamType<?, ?>> types,
            EventCodec codec,
            ViewTables views,
            Digest digest,
            StoreWriter writer,
            UnfinishedWork unfinished) {
        this.database = database;
        this.types = types.stream().collect(Collectors.toMap(StreamType::name, type -> type));
        this.codec = codec;
        this.views = views;
        this.digest = digest;
        this.writer = writer;
        this.unfinished = unfinished;
    }

    /** Nothing else may use the store meanwhile. Returns the number of events, which {@code progress} hears on the way. */
    public long run(LongConsumer progress) {
        unfinished.begin(UnfinishedWork.Work.REBUILD);
        List<String> tables;
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(database)) {
            tables = snapshot.tables();
        }
        writer.run(() -> tables.stream().filter(ViewTables::isView).forEach(views::empty));
        Pass pass = new Pass(progress);
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(database)) {
            snapshot.query(
                    "SELECT stream, sequence_number, stream_type, event_type, event_version, stamp, payload FROM event"
                            + " ORDER BY stream, sequence_number",
                    pass::accept);
        }
        pass.endStream();
        pass.write();
        unfinished.end(UnfinishedWork.Work.REBUILD);
        return pass.events;
    }

    private final class Pass {
        private final LongConsumer progress;
        private final List<Record> rows = new ArrayList<>();
        private @Nullable Folding<?, ?> current;
        private long events;
        private long written;

        Pass(LongConsumer progress) {
            this.progress = progress;
        }

        void accept(DatabaseRow row) {
            if (current == null || !current.stream.equals(row.text("stream"))) {
                endStream();
                if (events - written >= EVENTS_PER_WRITE || rows.size() >= ROWS_PER_WRITE) {
                    write();
                }
                current = new Folding<>(requireNonNull(types.get(row.text("stream_type"))), row.text("stream"));
            }
            current.add(row);
            events++;
        }

        void endStream() {
            if (current != null) {
                rows.addAll(current.rows());
            }
        }

        void write() {
            writer.run(() -> views.insert(rows));
            rows.clear();
            written = events;
            progress.accept(events);
        }
    }

    private final class Folding<S, E> {
        private final StreamType<S, E> type;
        private final String stream;
        private final Set<Record> digested = new LinkedHashSet<>();
        private @Nullable S state;
        private long version;

        Folding(StreamType<S, E> type, String stream) {
            this.type = type;
            this.stream = stream;
        }

        void add(DatabaseRow row) {
            if (row.number("sequence_number") != version++) {
                throw Refusal.conflict("log-damaged");
            }
            E event = type.events()
                    .cast(codec.readEvent(row.text("event_type"), row.text("event_version"), row.bytes("payload")));
            RecordedEvent<E> recorded =
                    new RecordedEvent<>(stream, version, codec.readMetadata(row.bytes("stamp")), event);
            state = type.fold().after(state, recorded);
            digested.addAll(digest.ofEvent(recorded));
        }

        List<Record> rows() {
            List<Record> own = type.rows().apply(requireNonNull(state));
            return Stream.of(own, digest.ofRows(type, stream, own), digested)
                    .flatMap(Collection::stream)
                    .toList();
        }
    }
}
