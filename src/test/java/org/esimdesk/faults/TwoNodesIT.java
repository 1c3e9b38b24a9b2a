package org.esimdesk.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Database;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.PostgresServer;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One node is the jar, and the other runs in this process. */
@EnabledOnOs(OS.LINUX)
class TwoNodesIT {

    @TempDir
    Path folder;

    @Test
    void twoNodesActAsOneThroughARaceACrashOfPostgresAndAKill() throws Exception {
        Path store = Files.createDirectory(folder.resolve("store"));
        try (PostgresServer server = new PostgresServer(Files.createTempDirectory("esim-desk-postgres"), true)) {
            String database = server.newDatabase();
            Portal survivor = Portal.on(store, database);
            Installed installed = new Installed(store, List.of(database), new Cast(survivor));
            Cast cast = installed.cast();
            List<String> acknowledged = new ArrayList<>();

            try (Jar node = installed.startNode(folder)) {
                acknowledged.addAll(Faults.race(cast, List.of(node.url(), survivor.url())));
                Visitor browser = cast.affected.signIn();
                WebForm form = browser.form(node.url() + cast.report().path() + "/message")
                        .fill("text", "Typed once");
                assertThat(Refusals.code(survivor.bean(Database.class)::checkNotServed))
                        .isEqualTo("nodes-running");

                try (Traffic traffic = new Traffic(cast, Faults.CLIENTS, node.url(), survivor.url())) {
                    traffic.awaitMore(20);
                    server.crash();
                    traffic.awaitOutage("store-unavailable");
                    assertThat(form.submit().expect(503).text("main")).contains("cannot reach its database", "reload");
                    browser.open("/assets/frame.css").expect(200);
                    assertThat(health(survivor)).containsExactly(200, 503);
                    server.startAgain();
                    traffic.awaitMore(20);
                    Eventually.seen(form::submit, page -> page.status() != 503).expect(200);
                    assertThat(health(survivor)).containsExactly(200, 200);

                    node.close();
                    traffic.awaitMore(20);
                    acknowledged.addAll(traffic.finish());
                }
                assertThat(browser.open("/cases?q=typed").text("main")).contains("Errors on a link");
            } finally {
                survivor.stop();
            }

            Aftermath.check(installed, acknowledged);
        }
    }

    private static List<Integer> health(Portal node) {
        return Stream.of("liveness", "readiness")
                .map(probe -> node.visitor().open("/actuator/health/" + probe).status())
                .toList();
    }
}
