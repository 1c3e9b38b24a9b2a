package org.esimdesk.engineering.tracks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Memory for a log's columns: the heap at first, and then a temporary file, so that no log can fill the heap. */
public final class ColumnMemory implements AutoCloseable {

    static final int PAGE_BITS = 15;
    static final int PAGE_LONGS = 1 << PAGE_BITS;

    private static final int HEAP_PAGES = 96;
    private static final int EXTENT_PAGES = 64;
    private static final int PAGE_BYTES = PAGE_LONGS * Long.BYTES;

    private final List<LongColumn> columns = new ArrayList<>();
    private int heapPages;
    private @Nullable FileChannel file;
    private LongBuffer extent = LongBuffer.allocate(0);

    public LongColumn column() {
        LongColumn column = new LongColumn(this);
        columns.add(column);
        return column;
    }

    /** A page of zeros. */
    LongBuffer page() {
        if (heapPages < HEAP_PAGES) {
            heapPages++;
            return LongBuffer.allocate(PAGE_LONGS);
        }
        if (!extent.hasRemaining()) {
            extent = extend();
        }
        LongBuffer page = extent.slice(extent.position(), PAGE_LONGS);
        extent.position(extent.position() + PAGE_LONGS);
        return page;
    }

    private LongBuffer extend() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("esim-desk-", ".tmp"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            long start = file.position();
            long bytes = (long) EXTENT_PAGES * PAGE_BYTES;
            // Zeros are written first, so that a full disk is an IOException here, and not a crash at a later access.
            ByteBuffer zeros = ByteBuffer.allocate(PAGE_BYTES);
            while (file.position() < start + bytes) {
                file.write(zeros.hasRemaining() ? zeros : zeros.clear());
            }
            return file.map(FileChannel.MapMode.READ_WRITE, start, bytes)
                    .order(ByteOrder.nativeOrder())
                    .asLongBuffer();
        } catch (ClosedByInterruptException e) {
            throw new CancellationException();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        columns.forEach(LongColumn::release);
        try (FileChannel closing = file) {
            if (closing != null) {
                closing.truncate(0);
            }
        } catch (IOException stillMapped) {
            // Windows gives the space back only once the collector has unmapped the file.
        }
    }
}
