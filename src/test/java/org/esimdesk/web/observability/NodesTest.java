package org.esimdesk.web.observability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.esimdesk.app.cli.Launcher;
import org.esimdesk.cases.CaseResource;
import org.esimdesk.eventstore.lifecycle.StoreOpener;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.FormData;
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
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.esimdesk.users.notifications.Reminders;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.Resource;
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

    /** A node answers from what it has cached, after asking only how far the log has come. */
    @Test
    void whatOneNodeHasWrittenTheOtherShowsAtOnce() {
        Random random = new Random(169);
        List<Portal> nodes = List.of(first, second);
        ApiRecord report = cast.report();
        List<String> notes = new ArrayList<>();
        Set<String> offices = new TreeSet<>();
        for (int step = 0; step < 40; step++) {
            String writer = nodes.get(random.nextInt(2)).url();
            if (random.nextBoolean()) {
                notes.add("Note " + step);
                report.act(cast.affected.at(writer), "note", "text", "Note " + step);
            } else {
                offices.add("Office " + step);
                ApiRecord.create(cast.affected.at(writer), "contact-points", Samples.contact("Office " + step));
            }

            Reply seen =
                    report.seenBy(cast.affected.at(nodes.get(random.nextInt(2)).url()));
            assertThat(seen.each("/notes", "/text")).isEqualTo(notes);
            assertThat(seen.each("/parties/0/contactPoints", "/office")).containsExactlyElementsOf(offices);
        }
    }

    @Test
    void soDoesANodeThatHasFallenFarBehind() {
        ApiRecord report = cast.report();
        ApiRecord other = cast.report();
        report.seenBy(cast.affected.at(second.url()));
        Resource<?> cases = first.bean(CaseResource.class);

        first.bean(StoreWriter.class)
                .run(() -> IntStream.rangeClosed(0, 1_100)
                        .forEach(number -> first.bean(ActionExecutor.class)
                                .perform(
                                        cases,
                                        number == 0 ? "dispute" : "message",
                                        cast.notifying.actor(),
                                        number == 0 ? report.id() : other.id(),
                                        new FormData().add("text", "Not ours"))));

        assertThat(report.seenBy(cast.affected.at(second.url())).each("/disputes", "/text"))
                .containsExactly("Not ours");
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
