package org.esimdesk.eventstore.lifecycle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import javax.sql.DataSource;
import org.esimdesk.eventstore.axon.EventProcessors;
import org.esimdesk.eventstore.database.DatabaseRow;
import org.esimdesk.eventstore.database.DatabaseSnapshot;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.log.EventCodec;
import org.esimdesk.eventstore.log.LogTail;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.refusal.Refusal;
import org.springframework.stereotype.Component;

/**
 * Makes every view again from the events. Only the projections hear them, so it can send nothing. It goes stream by
 * stream, which needs one state in memory and writes each stream's rows once.
 */
@Component
public class ViewRebuild {
    private static final int EVENTS_PER_WRITE = 20_000;
    private static final int ROWS_PER_WRITE = 100_000;

    private final DataSource database;
    private final EventCodec codec;
    private final EventProcessors processors;
    private final ViewTables views;
    private final StoreWriter writer;
    private final LogTail tail;
    private final UnfinishedWork unfinished;

    ViewRebuild(
            DataSource database,
            EventCodec codec,
            EventProcessors processors,
            ViewTables views,
            StoreWriter writer,
            LogTail tail,
            UnfinishedWork unfinished) {
        this.database = database;
        this.codec = codec;
        this.processors = processors;
        this.views = views;
        this.writer = writer;
        this.tail = tail;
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
        tail.forget();
        unfinished.end(UnfinishedWork.Work.REBUILD);
        return pass.events;
    }

    private final class Pass {
        private final LongConsumer progress;
        private final List<Record> rows = new ArrayList<>();
        private final List<RecordedEvent<Object>> stream = new ArrayList<>();
        private String streamType = "";
        private long events;
        private long written;

        Pass(LongConsumer progress) {
            this.progress = progress;
        }

        void accept(DatabaseRow row) {
            if (!stream.isEmpty() && !stream.get(0).stream().equals(row.text("stream"))) {
                endStream();
                if (events - written >= EVENTS_PER_WRITE || rows.size() >= ROWS_PER_WRITE) {
                    write();
                }
            }
            if (row.number("sequence_number") != stream.size()) {
                throw Refusal.conflict("log-damaged");
            }
            streamType = row.text("stream_type");
            stream.add(new RecordedEvent<>(
                    row.text("stream"),
                    stream.size() + 1L,
                    codec.readMetadata(row.bytes("stamp")),
                    codec.readEvent(row.text("event_type"), row.text("event_version"), row.bytes("payload"))));
            events++;
        }

        void endStream() {
            if (!stream.isEmpty()) {
                StateChange<?> whole = fold(codec.streamType(streamType), stream);
                rows.addAll(views.rowsOf(() -> processors.replay(whole)));
                stream.clear();
            }
        }

        void write() {
            writer.run(() -> views.insert(rows));
            rows.clear();
            written = events;
            progress.accept(events);
        }
    }

    private static <S, E> StateChange<S> fold(StreamType<S, E> type, List<RecordedEvent<Object>> events) {
        S state = null;
        for (RecordedEvent<Object> stored : events) {
            state = type.fold()
                    .after(
                            state,
                            new RecordedEvent<>(
                                    stored.stream(),
                                    stored.version(),
                                    stored.metadata(),
                                    type.events().cast(stored.event())));
        }
        RecordedEvent<Object> last = events.get(events.size() - 1);
        return new StateChange<>(type, last.stream(), null, requireNonNull(state), events, last.metadata());
    }
}
