package org.esimdesk.engineering.screening;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does work on several threads, and hands the results to the calling thread in the order in which it was given. */
public final class OrderedExecutor<T> implements AutoCloseable {
    private final @Nullable ExecutorService pool;
    private final int mostWaiting;
    private final Consumer<T> taker;
    private final Deque<CompletableFuture<T>> waiting = new ArrayDeque<>();

    /** With one thread, that is the caller's. */
    public OrderedExecutor(int threads, Consumer<T> taker) {
        this.pool = threads > 1 ? Executors.newFixedThreadPool(threads, OrderedExecutor::thread) : null;
        this.mostWaiting = 4 * threads;
        this.taker = taker;
    }

    /** Waits while too much is unfinished, so that results do not pile up. */
    public void submit(Supplier<T> work) {
        if (pool == null) {
            taker.accept(work.get());
            return;
        }
        waiting.add(CompletableFuture.supplyAsync(work, pool));
        if (waiting.size() > mostWaiting) {
            takeOne();
        }
    }

    public void finish() {
        while (!waiting.isEmpty()) {
            takeOne();
        }
    }

    /** Drops what is unfinished. */
    @Override
    public void close() {
        waiting.forEach(work -> work.cancel(false));
        if (pool != null) {
            pool.shutdown();
        }
    }

    private void takeOne() {
        try {
            taker.accept(waiting.remove().join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "screening");
        thread.setDaemon(true);
        return thread;
    }
}
