package org.esimdesk.eventstore.log;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.merkle.Hash;
import org.jspecify.annotations.Nullable;

/**
 * How far the log has come.
 *
 * @param lastLeaf the hash of the last event, by which a log that was replaced is told from one that has grown
 * @param epoch changes whenever nothing that was read before can be trusted
 * @param generations by type of stream, a number that changes with each of its events and is never used again
 */
record LogPosition(long size, Hash lastLeaf, Instant lastRecordedAt, long epoch, Map<String, Long> generations) {
    /** What is kept of an event in order to follow the log. */
    record LogEntry(long index, StreamKey stream, Instant recordedAt, Hash leaf) {}

    private static final AtomicLong GENERATIONS = new AtomicLong();

    static LogPosition start() {
        return new LogPosition(0, Hash.ofEmptyTree(), Instant.EPOCH, GENERATIONS.incrementAndGet(), Map.of());
    }

    LogPosition after(List<LogEntry> entries) {
        if (entries.isEmpty()) {
            return this;
        }
        Map<String, Long> changed = new HashMap<>(generations);
        entries.forEach(entry -> changed.put(entry.stream.type(), GENERATIONS.incrementAndGet()));
        LogEntry last = entries.get(entries.size() - 1);
        return new LogPosition(last.index + 1, last.leaf, last.recordedAt, epoch, changed);
    }

    /** Whether these entries, read from this position's last event on, are of the same log. */
    boolean leadsTo(List<LogEntry> entries) {
        if (entries.isEmpty()) {
            return size == 0;
        }
        LogEntry first = entries.get(0);
        return size == 0 ? first.index == 0 : first.index == size - 1 && first.leaf.equals(lastLeaf);
    }

    /** For the events of one type of stream, or with none given, for all events. */
    long generation(@Nullable StreamType<?, ?> type) {
        return type == null
                ? generations.values().stream().reduce(epoch, Math::max)
                : generations.getOrDefault(type.name(), epoch);
    }
}
