package org.esimdesk.engineering.tracks.reading;

import org.esimdesk.engineering.tracks.report.LogExcerpt;

/** Follows a reading, on the thread that reads. */
@FunctionalInterface
public interface ReadingProgress {

    ReadingProgress NONE = (share, rows) -> {};

    /**
     * Called when the share has grown by a hundredth, and with 1 at the end.
     *
     * @param share of the work, from 0 to 1
     */
    void reached(double share, long rows);

    /** Asked many times a second. True, like an interrupt, ends the reading with a {@code CancellationException}. */
    default boolean cancelled() {
        return false;
    }

    /** Given the first rows as they are written, as soon as they are known, even if the log is then refused. */
    default void began(LogExcerpt excerpt) {}
}
