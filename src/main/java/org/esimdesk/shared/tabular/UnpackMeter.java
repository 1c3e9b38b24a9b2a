package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.esimdesk.shared.refusal.Refusal;

/** Counts the bytes of one file as it is unpacked, to tell progress and to stop a bomb early. */
final class UnpackMeter {

    private static final long MOST_BYTES = (long) FileLimits.UNPACKED_GIGABYTES << 30;
    private static final long ANY_RATIO_BYTES = 32L << 20;

    private final long fileBytes;
    private final DoubleConsumer progress;
    private long packed;
    private long unpacked;
    private long expanded;
    private double done;

    UnpackMeter(long fileBytes, DoubleConsumer progress) {
        this.fileBytes = fileBytes;
        this.progress = progress;
        checkSize(fileBytes);
    }

    /** Counts bytes that were read from the file itself, against which the unpacked ones are measured. */
    void packed(long bytes) {
        packed = Math.min(fileBytes, packed + Math.max(0, bytes));
    }

    /** @param share of the whole work, from 0 to 1 */
    void advance(double share) {
        done = Math.min(1, done + share);
        progress.accept(done);
    }

    /** Refuses what an archive announces, before any work is spent on it. */
    void expect(long bytes) {
        if (bytes > Math.max(ANY_RATIO_BYTES, FileLimits.PACKING_RATIO * fileBytes)) {
            throw FileLimits.bomb();
        }
        checkSize(bytes);
    }

    void expanded(int characters) {
        expanded += characters;
        expect(expanded);
    }

    /** For a stream whose size is not known beforehand. */
    static InputStream bounded(InputStream content) {
        AtomicLong total = new AtomicLong();
        return new Counting(content, bytes -> checkSize(total.addAndGet(bytes)));
    }

    InputStream file(InputStream content) {
        return new Counting(content, bytes -> {
            packed(bytes);
            advance((double) bytes / Math.max(1, fileBytes));
        });
    }

    InputStream unpacked(InputStream content, double shareOfEachByte) {
        return new Counting(content, bytes -> {
            unpacked += bytes;
            if (unpacked > Math.max(ANY_RATIO_BYTES, FileLimits.PACKING_RATIO * packed)) {
                throw FileLimits.bomb();
            }
            checkSize(unpacked);
            advance(bytes * shareOfEachByte);
        });
    }

    private static void checkSize(long bytes) {
        if (bytes > MOST_BYTES) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "file-huge", FileLimits.UNPACKED_GIGABYTES);
        }
    }

    private static final class Counting extends InputStream {
        private final InputStream content;
        private final IntConsumer count;

        Counting(InputStream content, IntConsumer count) {
            this.content = content;
            this.count = count;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int bytes = content.read(into, offset, length);
            count.accept(Math.max(0, bytes));
            return bytes;
        }

        /** GZIPInputStream looks for a further member only where this is above zero, and copes if there is none. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            content.close();
        }
    }
}
