package org.esimdesk.engineering.tracks;

import java.nio.LongBuffer;
import java.util.Arrays;

/** A growing array of longs, in pages. What was never set is zero, and takes no room. */
public final class LongColumn {

    private static final LongBuffer ZEROS = LongBuffer.allocate(0);
    private static final int MASK = ColumnMemory.PAGE_LONGS - 1;

    private final ColumnMemory memory;
    private LongBuffer[] pages = {};
    private boolean released;

    LongColumn(ColumnMemory memory) {
        this.memory = memory;
    }

    public long get(int index) {
        int number = index >>> ColumnMemory.PAGE_BITS;
        if (number < pages.length && (index & MASK) < pages[number].limit()) {
            return pages[number].get(index & MASK);
        }
        if (released) {
            throw new IllegalStateException("The log is closed");
        }
        return 0;
    }

    public void set(int index, long value) {
        int number = index >>> ColumnMemory.PAGE_BITS;
        if (number < pages.length && (index & MASK) < pages[number].limit()) {
            pages[number].put(index & MASK, value);
        } else if (value != 0) {
            grow(number, index & MASK).put(index & MASK, value);
        }
    }

    void release() {
        released = true;
        pages = new LongBuffer[0];
    }

    private LongBuffer grow(int number, int offset) {
        if (number >= pages.length) {
            int known = pages.length;
            pages = Arrays.copyOf(pages, 2 * number + 1);
            Arrays.fill(pages, known, pages.length, ZEROS);
        }
        // The first page starts small, since most tracks are short.
        pages[number] = number > 0
                ? memory.page()
                : LongBuffer.allocate(Math.min(ColumnMemory.PAGE_LONGS, 2 * offset + 64))
                        .put(0, pages[0], 0, pages[0].limit());
        return pages[number];
    }
}
