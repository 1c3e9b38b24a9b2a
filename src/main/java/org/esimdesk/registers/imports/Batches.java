package org.esimdesk.registers.imports;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.refusal.Refusal;

/** Does queued steps in writes so short that a waiting command hardly notices them. */
final class Batches {
    private static final int QUEUED = 1_000;
    private static final long BATCH_NANOS = Duration.ofMillis(150).toNanos();

    /** @param refused takes the refusal, if {@code work} ends in one */
    record BatchStep(Runnable work, Consumer<Refusal> refused) {}

    private static final class RollBack extends RuntimeException {
        RollBack() {
            super(null, null, false, false);
        }
    }

    private final StoreWriter writer;
    private final boolean rehearsal;
    private final Runnable beforeEach;
    private final Deque<BatchStep> queue = new ArrayDeque<>();

    /**
     * @param rehearsal every batch is rolled back
     * @param beforeEach runs before each batch, and may throw to stop the work
     */
    Batches(StoreWriter writer, boolean rehearsal, Runnable beforeEach) {
        this.writer = writer;
        this.rehearsal = rehearsal;
        this.beforeEach = beforeEach;
    }

    void add(BatchStep step) {
        queue.add(step);
        while (queue.size() >= QUEUED) {
            batch();
        }
    }

    void finish() {
        while (!queue.isEmpty()) {
            batch();
        }
    }

    private void batch() {
        beforeEach.run();
        Deque<BatchStep> done = new ArrayDeque<>();
        try {
            writer.run(() -> {
                boolean sound = work(done);
                if (rehearsal || !sound) {
                    throw new RollBack();
                }
            });
        } catch (RollBack undone) {
            // A refused act may have left part of itself, so the steps before it are done again without it.
            while (!rehearsal && !done.isEmpty()) {
                queue.addFirst(done.removeLast());
            }
        }
    }

    private boolean work(Deque<BatchStep> done) {
        long start = System.nanoTime();
        do {
            BatchStep step = queue.remove();
            try {
                step.work.run();
                done.add(step);
            } catch (Refusal refusal) {
                step.refused.accept(refusal);
                return false;
            }
        } while (!queue.isEmpty() && System.nanoTime() - start < BATCH_NANOS);
        return true;
    }
}
