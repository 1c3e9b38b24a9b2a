package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.esimdesk.eventstore.lifecycle.ViewRebuild;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.users.notifications.MailDispatcher;
import org.esimdesk.users.notifications.Reminders;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** With a real SMTP server on loopback, and a clock that is moved. */
@BothDatabases
class NoticesTest {
    private static final AtomicInteger READERS = new AtomicInteger();

    private static GreenMail server;
    private static Portal portal;

    private final Cast cast = new Cast(portal);

    record Mail(String subject, String body, String replyTo) {}

    @BeforeAll
    static void start() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server = new GreenMail(new ServerSetup(free.getLocalPort(), "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
            portal = Portal.fresh(
                    "--spring.mail.host=127.0.0.1",
                    "--spring.mail.port=" + free.getLocalPort(),
                    "--esim.public-url=http://esim.example.org");
        }
        server.start();
    }

    @AfterAll
    static void stop() {
        portal.close();
        server.stop();
    }

    private static String subscribe(Member member, String delivery) {
        String address = "reader" + READERS.incrementAndGet() + "@example.org";
        member.api()
                .post("/notices/settings", Map.of("email", address, "delivery", delivery))
                .expect(200);
        return address;
    }

    private static List<Mail> delivered(String address) {
        portal.bean(MailDispatcher.class).deliverDue();
        List<Mail> mails = new ArrayList<>();
        try {
            for (MimeMessage message : server.getReceivedMessages()) {
                if (message.getAllRecipients()[0].toString().equals(address)) {
                    assertThat(message.getContentType()).startsWith("text/plain");
                    mails.add(new Mail(
                            message.getSubject(), (String) message.getContent(), message.getReplyTo()[0].toString()));
                }
            }
        } catch (MessagingException | IOException e) {
            throw new AssertionError(e);
        }
        return mails;
    }

    private static List<String> kinds(Member reader, ApiRecord about) {
        return reader.api()
                .get("/notices?limit=200")
                .expect(200)
                .json()
                .path("items")
                .valueStream()
                .flatMap(
                        item -> Stream.concat(Stream.of(item), item.path("also").valueStream()))
                .filter(item -> item.path("link").asString().equals(about.path()))
                .map(item -> item.path("kind").asString())
                .toList();
    }

    private static void pass(Duration time) {
        portal.clock().moveTo(portal.clock().instant().plus(time));
        portal.bean(Reminders.class).sendDue();
    }

    @Test
    void aNewCaseIsOneMailInTheReadersLanguageAndStandsInTheInbox() {
        Member reader = portal.account(new Party("LVA"), Role.OFFICER, Language.AR, ZoneId.of("Asia/Kolkata"));
        String address = subscribe(reader, "at-once");

        ApiRecord report = cast.report("title", "<b>Errors</b> Bcc: other@example.org");
        report.act(cast.affected, "note", "text", "marker-note");

        assertThat(kinds(reader, report))
                .containsExactlyInAnyOrder("new-case", "duty-arises", "duty-arises", "duty-arises");
        assertThat(kinds(cast.outsider, report)).isEmpty();
        assertThat(delivered(address)).singleElement().satisfies(mail -> {
            assertThat(mail.subject).contains("حالة", "<b>Errors</b> Bcc: other@example.org");
            assertThat(mail.body)
                    .contains("http://esim.example.org" + report.path(), "UTC+05:30")
                    .doesNotContain("marker-note");
        });
        assertThat(delivered("other@example.org")).isEmpty();
        assertThat(delivered("duty@example.org")).anyMatch(mail -> mail.body.contains(report.path()));

        Visitor browser = reader.signIn();
        assertThat(browser.open("/notices").select(".menu .count")).isNotEmpty();
        assertThat(browser.open("/notices").form("#read").submit().expect(200).select(".menu .count"))
                .isEmpty();
    }

    @Test
    void aServerThatIsDownLosesNothingAndBlocksNobody() {
        String address = subscribe(cast.authorizing, "at-once");
        Member manager = portal.account("LVA", Role.MANAGER);
        server.stop();

        ApiRecord report = cast.report();
        portal.bean(MailDispatcher.class).deliverDue();

        assertThat(manager.signIn().open("/mail-failures").text("#failures"))
                .contains(address, "Connect")
                .doesNotContain("Errors on a link");
        assertThat(portal.account("URG", Role.MANAGER)
                        .api()
                        .get("/mail-failures")
                        .each("/items", "/id"))
                .isEmpty();
        cast.authorizing.api().get("/mail-failures").expectRefusal(403, "only-managers");
        portal.visitor().open("/actuator/health").expect(200);

        server.start();
        pass(Duration.ofMinutes(2));

        assertThat(delivered(address)).singleElement().matches(mail -> mail.body.contains(report.path()));
        assertThat(manager.api().get("/mail-failures").each("/items", "/id")).isEmpty();
    }

    @Test
    void aDutyIsRemindedOnceAsItNearsAndOnceWhenItPassesAndARebuildSendsNothing() {
        ApiRecord report = cast.report();
        report.act(cast.notifying, "take-measure", "kind", "reduce-power", "text", "Less");
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");

        pass(Duration.ofHours(25));
        pass(Duration.ofHours(1));
        assertThat(kinds(cast.notifying, report)).containsOnlyOnce("duty-nears").doesNotContain("duty-overdue");
        pass(Duration.ofHours(24));
        report.act(cast.affected, "request-information", "to", "LTU", "text", "When?");
        pass(Duration.ofHours(1));
        List<String> told = kinds(cast.notifying, report);
        int mails = delivered("duty@example.org").size();
        portal.bean(ViewRebuild.class).run(done -> {});
        pass(Duration.ZERO);

        assertThat(told).containsOnlyOnce("duty-nears", "duty-overdue").isEqualTo(kinds(cast.notifying, report));
        assertThat(kinds(cast.affected, report)).containsOnlyOnce("others-overdue");
        assertThat(kinds(cast.authorizing, report)).doesNotContain("duty-nears", "duty-overdue");
        assertThat(delivered("duty@example.org")).hasSize(mails);
    }

    @Test
    void aDigestWaitsForTheMorningAndAnOrderDoesNot() {
        portal.clock()
                .moveTo(portal.clock().instant().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofHours(36)));
        String address = subscribe(cast.operator, "daily-digest");
        ApiRecord first = cast.report();
        ApiRecord second = cast.report();
        assertThat(delivered(address)).isEmpty();

        first.act(cast.notifying, "take-measure", "kind", "disable-transmission", "text", "Off");
        assertThat(delivered(address))
                .singleElement()
                .satisfies(mail -> assertThat(mail.subject + mail.body).contains("Urgent", "Disable", cast.shipName));

        first.act(cast.operator, "confirm-order");
        pass(Duration.ofHours(18));
        assertThat(delivered(address)).hasSize(1);
        pass(Duration.ofHours(2));
        assertThat(delivered(address))
                .hasSize(2)
                .last()
                .satisfies(mail -> assertThat(mail.body).contains(first.path(), second.path()));
    }

    @Test
    void findingsExpiringAuthorizationsAndStaleContactPointsAreNoticed() {
        ApiRecord filing = Filed.submitted(cast, "Ship type", Filed.station("ship"));
        Filed.publish(filing, portal.account("Bureau", Role.OFFICER));
        ApiRecord ending = cast.authorize(
                cast.affected,
                "validUntil",
                LocalDate.now(portal.clock()).plusDays(40).toString());
        ApiRecord contact = ApiRecord.create(cast.affected, "contact-points", Samples.contact("Focal point"));
        assertThat(kinds(cast.notifying, filing)).containsExactly("finding");

        pass(Duration.ofDays(9));
        assertThat(kinds(cast.affected, ending)).doesNotContain("authorization-ends");
        pass(Duration.ofDays(3));
        assertThat(List.of(cast.affected, cast.notifying))
                .allSatisfy(reader -> assertThat(kinds(reader, ending)).containsOnlyOnce("authorization-ends"));

        pass(Duration.ofDays(350));
        assertThat(kinds(cast.affected, contact)).isEmpty();
        pass(Duration.ofDays(5));
        assertThat(kinds(cast.affected, contact)).containsExactly("contact-unconfirmed");
    }

    @Test
    void aPartyWithNoAccountGetsMailOnlyWhenAnOfficerSendsIt() {
        Member officer = portal.account("SNG", Role.OFFICER);
        ApiRecord.create(officer, "contact-points", Samples.with(Samples.contact("Ours"), "email", "ours@example.org"));
        ApiRecord.create(
                officer,
                "contact-points",
                Samples.with(
                        Samples.contact("Theirs"),
                        "party",
                        "TUV",
                        "email",
                        "theirs@example.org",
                        "languages",
                        List.of("Tuvaluan", "Arabic")));
        ApiRecord report = ApiRecord.create(
                officer, "cases", Samples.with(Samples.report("Far away"), "notifying", List.of("TUV")));
        report.act(officer, "note", "text", "marker-note");
        pass(Duration.ofDays(3));
        assertThat(delivered("theirs@example.org")).isEmpty();

        report.act(officer, "send-mail", "to", "TUV", "text", "Please look into this.");

        assertThat(delivered("theirs@example.org")).singleElement().satisfies(mail -> {
            assertThat(mail.body)
                    .contains("Please look into this.", "Far away", "التردد")
                    .doesNotContain("marker-note");
            assertThat(mail.replyTo).isEqualTo("ours@example.org");
        });
        assertThat(report.events(officer)).endsWith("case.mail-queued");
    }

    @Test
    void bothSidesOfATracingRequestHearOfItsAnswerOrThatItIsLate() {
        Cast silent = new Cast(portal);
        ApiRecord report = cast.reportUnknown();
        List<ApiRecord> requests = Stream.of(cast, silent)
                .map(asked -> ApiRecord.create(
                        cast.affected,
                        "tracing-requests",
                        Samples.fields("case", report.id(), "networks", List.of(asked.networkName))))
                .toList();

        requests.get(0).act(cast.operator, "disclose", "terminal", cast.shipName, "text", "Ours");
        pass(Duration.ofHours(25));

        assertThat(kinds(cast.affected, requests.get(0))).containsExactly("change");
        assertThat(kinds(cast.affected, requests.get(1))).containsExactly("others-overdue");
        assertThat(kinds(cast.operator, report)).contains("new-case");
    }

    @Test
    void anAssignmentIsToldToThatColleagueAlone() {
        Member colleague = portal.account("EST", Role.OFFICER);
        Member other = portal.account("EST", Role.OFFICER);
        ApiRecord report = cast.report();

        report.act(cast.affected, "assign", "assignee", colleague.username());

        assertThat(kinds(colleague, report)).containsExactly("assigned");
        assertThat(kinds(other, report)).isEmpty();
    }

    @Test
    void withNoServerTheInboxStillWorks() {
        Cast quiet = new Cast();

        ApiRecord report = quiet.report();

        assertThat(kinds(quiet.notifying, report)).contains("new-case");
        assertThat(quiet.notifying.signIn().open("/notices").text("main")).contains("sends no mail");
        report.attempt(quiet.affected, "send-mail", "to", "LTU").expectRefusal(409, "no-mail-server");
    }
}
