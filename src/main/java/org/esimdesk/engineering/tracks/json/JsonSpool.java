package org.esimdesk.engineering.tracks.json;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.rows.Decimal;
import org.esimdesk.engineering.tracks.rows.RawLog;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.Row;
import org.esimdesk.shared.tabular.Rows;
import org.esimdesk.shared.tabular.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * A JSON log's positions in a temporary file, to be read back as a table. What an object says of the positions in its
 * lists, such as their ship's MMSI, is kept apart, since it may come after them.
 */
final class JsonSpool implements AutoCloseable {

    private static final long MOST_SHARED_BYTES = 32L << 20;
    private static final int ENTRY_BYTES = 100;

    /** An object with positions in its lists. */
    private static final class Enclosing {
        final @Nullable Enclosing outer;
        Map<Integer, String> values = Map.of();
        /** -1 until a position is found in it. */
        int number = -1;

        Enclosing(@Nullable Enclosing outer) {
            this.outer = outer;
        }
    }

    private final JsonKeys keys;
    private final FileChannel file;
    private final DataOutputStream out;
    private final List<Enclosing> enclosing = new ArrayList<>();
    private final BitSet ownKeys = new BitSet();
    private final BitSet sharedKeys = new BitSet();
    private final Set<String> lists = new HashSet<>();
    private @Nullable Enclosing open;
    private long rows;
    private long sharedBytes;

    JsonSpool(JsonKeys keys) throws IOException {
        this.keys = keys;
        this.file = FileChannel.open(
                Files.createTempFile("esim-desk-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        this.out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
    }

    long rows() {
        return rows;
    }

    /** An object begins. The rows until its {@link #end} lie in it. */
    void begin() {
        open = new Enclosing(open);
    }

    void end(Map<Integer, String> values) {
        Enclosing closed = requireNonNull(open);
        open = closed.outer;
        if (closed.number >= 0) {
            Map<Integer, String> shared = new HashMap<>(values);
            shared.keySet().removeIf(key -> !keys.isShared(key) || keys.key(key).equals(JsonKeys.LIST));
            shared.keySet().forEach(sharedKeys::set);
            closed.values = Map.copyOf(shared);
            sharedBytes += ENTRY_BYTES
                    + shared.values().stream()
                            .mapToLong(value -> ENTRY_BYTES / 2 + 2L * value.length())
                            .sum();
            if (sharedBytes > MOST_SHARED_BYTES) {
                throw Refusal.of(Refusal.Kind.TOO_LARGE, "log-many-lists", LogLimits.TERMINALS);
            }
        }
    }

    void row(long line, Map<Integer, String> values) throws IOException {
        if (rows++ == LogLimits.ROWS) {
            throw RawLog.tooManyRows();
        }
        for (Enclosing around = open; around != null && around.number < 0; around = around.outer) {
            around.number = enclosing.size();
            enclosing.add(around);
        }
        out.writeInt((int) line);
        out.writeInt(open == null ? -1 : open.number);
        out.writeShort(values.size());
        for (Map.Entry<Integer, String> value : values.entrySet()) {
            ownKeys.set(value.getKey());
            out.writeShort(value.getKey());
            out.writeUTF(value.getValue());
            if (lists.size() < 2 && keys.key(value.getKey()).equals(JsonKeys.LIST)) {
                lists.add(value.getValue());
            }
        }
    }

    /** A header of the keys, and then the rows. */
    TableSource table(String name, Runnable onProgress) throws IOException {
        out.flush();
        file.position(0);
        return new SpooledRows(name, onProgress);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private final class SpooledRows implements TableSource, Rows {
        private final String name;
        private final Runnable onProgress;
        private final DataInputStream in =
                new DataInputStream(new BufferedInputStream(Channels.newInputStream(file), 1 << 16));
        private final int[] columns;
        /** The key of the time that the rows share or count from; -1 if they have their own. */
        private final int baseTime;

        private final int after = keys.number(JsonKeys.SECONDS_AFTER);
        private final int before = keys.number(JsonKeys.SECONDS_BEFORE);
        private Row row = Row.of(0, List.of());
        private long given = -1;

        SpooledRows(String name, Runnable onProgress) {
            this.name = name;
            this.onProgress = onProgress;
            boolean timed = ownKeys.stream().anyMatch(keys::isTime);
            baseTime = timed
                    ? -1
                    : sharedKeys.stream().filter(keys::isTime).findFirst().orElse(-1);
            columns = IntStream.concat(
                            sharedKeys.stream().filter(key -> key == baseTime || !keys.isTime(key)), ownKeys.stream())
                    .filter(key ->
                            key != after && (lists.size() > 1 || !keys.key(key).equals(JsonKeys.LIST)))
                    .distinct()
                    .sorted()
                    .toArray();
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Rows rows(ToIntFunction<List<String>> headerScore) {
            return this;
        }

        @Override
        public boolean next() throws IOException {
            onProgress.run();
            if (given == rows) {
                return false;
            }
            row = given++ < 0
                    ? Row.of(
                            1,
                            Arrays.stream(columns)
                                    .mapToObj(key -> keys.key(key).equals("now") ? "time" : keys.key(key))
                                    .toList())
                    : read();
            return true;
        }

        private Row read() throws IOException {
            int line = in.readInt();
            int inside = in.readInt();
            Map<Integer, String> values = new HashMap<>();
            for (int left = in.readShort(); left > 0; left--) {
                values.put((int) in.readShort(), in.readUTF());
            }
            for (Enclosing around = inside < 0 ? null : enclosing.get(inside); around != null; around = around.outer) {
                around.values.forEach((key, value) -> {
                    if (key == baseTime || !keys.isTime(key)) {
                        values.putIfAbsent(key, value);
                    }
                });
            }
            if (values.containsKey(after) || values.containsKey(before)) {
                double offset = values.containsKey(after)
                        ? number(values.get(after))
                        : -number(values.getOrDefault(before, ""));
                values.computeIfPresent(baseTime, (key, base) -> shifted(number(base), offset));
            }
            return Row.of(
                    line,
                    Arrays.stream(columns)
                            .mapToObj(key -> values.getOrDefault(key, ""))
                            .toList());
        }

        @Override
        public Row row() {
            return row;
        }

        @Override
        public String separator() {
            return "";
        }
    }

    private static double number(String text) {
        return new Decimal().parse(text);
    }

    /** In milliseconds since 1970. Some of readsb's servers give the base in milliseconds too. */
    private static String shifted(double base, double seconds) {
        double millis = (base > 1e11 ? base : base * 1_000) + seconds * 1_000;
        return Double.isNaN(millis) ? "?" : String.valueOf(Math.round(millis));
    }
}
