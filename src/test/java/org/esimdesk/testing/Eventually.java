package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for what a background job does. */
public final class Eventually {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Eventually() {}

    public static <T> T seen(Supplier<T> look, Predicate<T> done) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        T last = look.get();
        while (!done.test(last) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(50_000_000);
            last = look.get();
        }
        assertThat(last).matches(done);
        return last;
    }

    /** The record, once no job is working on it. */
    public static Reply settled(ApiRecord record, Member reader) {
        return seen(
                () -> record.seenBy(reader),
                reply -> !reply.text("/status").matches("reading|screening|checking|importing"));
    }
}
