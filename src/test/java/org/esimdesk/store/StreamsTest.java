package org.esimdesk.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.esimdesk.desks.Acts;
import org.esimdesk.desks.Desk;
import org.esimdesk.fields.Entries;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.Resource;
import org.junit.jupiter.api.Test;

@BothDatabases
class StreamsTest {
    @Test
    void aStateFoldedInAWriteThatIsRolledBackIsForgotten() {
        Portal portal = Portal.shared();
        Cast cast = new Cast();
        Resource report = cast.report();
        Desk<?> cases = portal.beans(Desk.class).stream()
                .filter(desk -> desk.name().equals("cases"))
                .findFirst()
                .orElseThrow();
        Supplier<Long> version =
                () -> cases.open(cast.affected.actor(), report.id()).seen().version();
        long before = version.get();

        Refusals.of(() -> portal.bean(Writer.class).run(() -> {
            portal.bean(Acts.class).perform(cases, "acknowledge", cast.notifying.actor(), report.id(), new Entries());
            assertThat(version.get()).isEqualTo(before + 1);
            assertThat(CompletableFuture.supplyAsync(version).join())
                    .as("on another thread")
                    .isEqualTo(before);
            throw Refusal.notFound();
        }));

        assertThat(version.get()).isEqualTo(before);
        assertThat(portal.bean(Writer.class).write(version)).isEqualTo(before);
    }
}
