package org.esimdesk.eventstore.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.esimdesk.cases.model.Case;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Refusals;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.Resource;
import org.junit.jupiter.api.Test;

@BothDatabases
class StreamsTest {
    /** Readers fill the cache while the writer makes its entries out of date. */
    @Test
    void aReaderNeverSeesLessThanWasAcknowledgedBeforeItAsked() {
        Cast cast = new Cast();
        ApiRecord report = cast.report();
        AtomicLong acknowledged = new AtomicLong();
        CompletableFuture<Void> writing = CompletableFuture.runAsync(
                () -> IntStream.range(0, 60)
                        .forEach(number -> acknowledged.set(report.act(cast.operator, "message", "text", "Again")
                                .json()
                                .path("version")
                                .asLong())),
                work -> new Thread(work).start());
        EventStreams streams = Portal.shared().bean(EventStreams.class);

        for (int read = 0; !writing.isDone(); read++) {
            long before = acknowledged.get();
            if (read % 7 == 0) {
                Portal.shared().bean(LogTail.class).forget();
            }
            assertThat(streams.find(Case.STREAM, report.id()).orElseThrow().version())
                    .isGreaterThanOrEqualTo(before);
        }

        writing.join();
        assertThat(streams.find(Case.STREAM, report.id()).orElseThrow().version())
                .isEqualTo(acknowledged.get());
    }

    @Test
    void aStateFoldedInAWriteThatIsRolledBackIsForgotten() {
        Portal portal = Portal.shared();
        Cast cast = new Cast();
        ApiRecord report = cast.report();
        Resource<?> cases = portal.beans(Resource.class).stream()
                .filter(resource -> resource.name().equals("cases"))
                .findFirst()
                .orElseThrow();
        Supplier<Long> version =
                () -> cases.open(cast.affected.actor(), report.id()).seen().version();
        long before = version.get();

        Refusals.of(() -> portal.bean(StoreWriter.class).run(() -> {
            portal.bean(ActionExecutor.class)
                    .perform(cases, "acknowledge", cast.notifying.actor(), report.id(), new FormData());
            assertThat(version.get()).isEqualTo(before + 1);
            assertThat(CompletableFuture.supplyAsync(version).join())
                    .as("on another thread")
                    .isEqualTo(before);
            throw Refusal.notFound();
        }));

        assertThat(version.get()).isEqualTo(before);
        assertThat(portal.bean(StoreWriter.class).write(version)).isEqualTo(before);
    }
}
