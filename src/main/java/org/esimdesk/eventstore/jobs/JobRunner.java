package org.esimdesk.eventstore.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Runs the queued jobs, one of each kind at a time. */
@Component
@ConditionalOnWebApplication
public class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final int MOST_ATTEMPTS = 3;
    private static final long LOOK_EVERY_MILLIS = 300;
    private static final long RENEW_EVERY_MILLIS = 2_000;

    private final List<Job> kinds;
    private final JobQueue jobs;
    private final ScheduledExecutorService threads;

    JobRunner(List<Job> kinds, JobQueue jobs) {
        this.kinds = kinds;
        this.jobs = jobs;
        // One more than there are kinds, so that a lease is renewed while all are busy.
        this.threads = Executors.newScheduledThreadPool(kinds.size() + 1, work -> {
            Thread thread = new Thread(work, "job");
            thread.setDaemon(true);
            return thread;
        });
    }

    @EventListener(ApplicationReadyEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored") // they end with the executor
    void start() {
        kinds.forEach(job -> threads.scheduleWithFixedDelay(
                () -> logFaults(() -> drain(job)), 0, LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS));
    }

    /** A job that is cut short is taken up again when its lease ends. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        threads.shutdown();
    }

    /** Does all that is queued, on the caller's thread. */
    public void drain() {
        kinds.forEach(this::drain);
    }

    private void drain(Job job) {
        while (!threads.isShutdown()) {
            JobQueue.Lease claim = jobs.claim(job.kind()).orElse(null);
            if (claim == null) {
                return;
            }
            if (claim.attempts() > MOST_ATTEMPTS) {
                jobs.finish(claim, () -> job.giveUp(claim.subject()));
            } else {
                run(job, claim);
            }
        }
    }

    private void run(Job job, JobQueue.Lease claim) {
        AtomicInteger percent = new AtomicInteger();
        Future<?> renewal = threads.scheduleWithFixedDelay(
                () -> logFaults(() -> jobs.renew(claim, percent.get())),
                RENEW_EVERY_MILLIS,
                RENEW_EVERY_MILLIS,
                TimeUnit.MILLISECONDS);
        try {
            job.run(claim.subject(), share -> percent.set((int) (100 * share)));
            jobs.finish(claim, () -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            renewal.cancel(false);
        }
    }

    /** A periodic task that throws is never run again. */
    private void logFaults(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError fault) {
            if (!threads.isShutdown()) {
                LOG.error("A background job failed, and will be tried again", fault);
            }
        }
    }
}
