package org.esimdesk.eventstore.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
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
