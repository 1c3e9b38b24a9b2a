package org.esimdesk.eventstore.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.Gauge;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Portal;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

@BothDatabases
class JobsTest {
    private final Portal portal = Portal.shared();
    private final JobQueue jobs = portal.bean(JobQueue.class);
    private final String kind = Ids.next();

    /** As if its worker's process had died that long ago. */
    private void expire() {
        portal.bean(StoreWriter.class)
                .run(() -> portal.bean(JdbcClient.class)
                        .sql("UPDATE job SET leased_until = queued_at WHERE kind = ?")
                        .param(kind)
                        .update());
    }

    @Test
    void aJobIsHeldByOneWorkerAndTakenOverWhenItsLeaseEnds() {
        jobs.enqueue(kind, "subject-" + kind);
        JobQueue.Lease first = jobs.claim(kind).orElseThrow();
        assertThat(jobs.claim(kind)).isEmpty();

        expire();
        JobQueue.Lease second = jobs.claim(kind).orElseThrow();
        jobs.renew(first, 90);
        jobs.renew(second, 10);

        assertThat(second).isEqualTo(new JobQueue.Lease(first.id(), "subject-" + kind, 2));
        assertThat(jobs.percent("subject-" + kind)).hasValue(10);
    }

    @Test
    void aJobThatKeepsDyingIsGivenUp() {
        List<String> calls = new ArrayList<>();
        JobRunner workers = new JobRunner(
                List.of(new Job() {
                    @Override
                    public String kind() {
                        return kind;
                    }

                    @Override
                    public void run(String subject, Gauge gauge) throws IOException {
                        calls.add("run");
                        throw new IOException("The disk is full");
                    }

                    @Override
                    public void giveUp(String subject) {
                        calls.add("give up");
                    }
                }),
                jobs);
        jobs.enqueue(kind, "subject");

        for (int attempt = 0; attempt < 3; attempt++) {
            assertThatThrownBy(workers::drain).isInstanceOf(UncheckedIOException.class);
            expire();
        }
        workers.drain();
        workers.stop();

        assertThat(calls).containsExactly("run", "run", "run", "give up");
        expire();
        assertThat(jobs.claim(kind)).isEmpty();
    }
}
