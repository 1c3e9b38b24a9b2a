package org.esimdesk.web.observability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import org.esimdesk.app.cli.Launcher;
import org.esimdesk.eventstore.lifecycle.StoreOpener;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.PostgresServer;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.notifications.Reminders;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

/** Two nodes on one PostgreSQL. What happens when one dies is in {@code faults}. */
class NodesTest {

    private static String database;
    private static Portal first;
    private static Portal second;
    private static Cast cast;

    @BeforeAll
    static void start(@TempDir Path folder) {
        database = PostgresServer.shared().newDatabase();
        first = Portal.on(folder, database);
        second = Portal.on(folder, database);
        cast = new Cast(first);
    }

    @AfterAll
    static void stop() {
        first.stop();
        second.stop();
    }

    @Test
    void aSignInAFormAndASignOutHoldAtEitherNode() {
        Visitor browser = cast.affected.signIn();
        ApiRecord report = cast.report();

        WebPage answer = browser.form(report.path() + "/message")
                .fill("text", "Across nodes")
                .to(second.url())
                .submit();

        assertThat(answer.expect(200).text("#content")).contains("Across nodes");
        assertThat(answer.select("[role=status]"))
                .as("the notice after a redirect")
                .isNotEmpty();
        answer.form("form[action=/logout]").submit();
        assertThat(browser.open("/cases").path()).isEqualTo("/login");
    }

    @Test
    void aReminderIsSentOnceThoughBothNodesMakeTheirRounds() {
        ApiRecord report = cast.report();
        List<Portal> nodes = List.of(first, second);
        nodes.forEach(node -> node.clock().advance(Duration.ofDays(3)));

        nodes.parallelStream().forEach(node -> node.bean(Reminders.class).sendDue());

        assertThat(cast.notifying.api().get("/notices").json().path("items").valueStream())
                .filteredOn(notice -> notice.path("link").asString().equals(report.path()))
                .map(notice -> notice.path("kind").asString())
                .containsOnlyOnce("duty-overdue");
    }

    @Test
    void aJobRunsOnOneNode() {
        Member host = first.account("Host", Role.SYSTEM_ADMINISTRATOR);

        host.api().post("/backups").expect(202);

        Reply done = Eventually.seen(
                () -> host.at(second.url()).api().get("/backups"),
                status -> status.text("/running").equals("false"));
        assertThat(done.each("/items", "/name")).hasSize(1);
    }

    @Test
    void aNodeWithoutTheInstallationsKeyDoesNotStart(@TempDir Path other) throws IOException {
        assertThat(refusalToOpen(other)).isEqualTo("key-lost");
        Files.writeString(
                other.resolve("signing.key"),
                SigningKey.generate(new SecureRandom()).secret());
        assertThat(refusalToOpen(other)).isEqualTo("key-of-other-store");
    }

    private static String refusalToOpen(Path folder) {
        try (ConfigurableApplicationContext node = new Launcher(folder, List.of(database)).openStore()) {
            return Refusals.code(() -> node.getBean(StoreOpener.class).prepare(done -> {}));
        }
    }
}
