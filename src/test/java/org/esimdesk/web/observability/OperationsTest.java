package org.esimdesk.web.observability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

class OperationsTest {

    private static final int PER_MINUTE = 30;
    private static Portal portal;

    @BeforeAll
    static void start() {
        portal = Portal.fresh("--esim.requests-per-minute=" + PER_MINUTE);
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    @Test
    void anAccountPastItsLimitIsToldHowLongToWaitAndOthersGoOn() {
        Api runaway = portal.account("EST", Role.OFFICER).api();
        Stream.generate(() -> runaway.get("/me")).limit(PER_MINUTE).forEach(reply -> reply.expect(200));

        Reply refused = Stream.generate(() -> runaway.get("/me"))
                .limit(PER_MINUTE)
                .filter(reply -> reply.status() != 200)
                .findFirst()
                .orElseThrow();

        assertThat(refused.expectRefusal(429, "too-many-requests").header("Retry-After"))
                .isIn("1", "2");
        portal.account("EST", Role.OFFICER).api().get("/me").expect(200);
    }

    @Test
    void onlyASystemAdministratorsTokenReadsTheMetrics() {
        String metrics = "/actuator/prometheus";
        portal.visitor().open(metrics).expect(401);
        Visitor manager = bearer(portal.account("EST", Role.MANAGER));
        manager.open(metrics).expect(403);
        assertThat(manager.open("/actuator/%70rometheus").status()).isEqualTo(403);

        assertThat(bearer(portal.account("Host", Role.SYSTEM_ADMINISTRATOR))
                        .open(metrics)
                        .expect(200)
                        .body())
                .containsPattern("(?m)^esim_events [1-9]")
                .contains(
                        "esim_jobs_waiting 0",
                        "esim_mail_failing 0",
                        "esim_write_seconds_count",
                        "http_server_requests_seconds_bucket");
    }

    @Test
    void theProbesNeedNoTokenAndTellNothingMore() {
        for (String probe : List.of("liveness", "readiness")) {
            assertThat(portal.visitor()
                            .open("/actuator/health/" + probe)
                            .expect(200)
                            .body())
                    .isEqualTo("{\"status\":\"UP\"}");
        }
    }

    @Test
    void behindATlsProxyCookiesAreSecureAndLinksAreThePublicOnes() {
        Map<String, String> forwarded = Map.of("X-Forwarded-Proto", "https", "X-Forwarded-Host", "esim.example.org");
        WebPage login = portal.visitor().sending(forwarded).open("/login");
        assertThat(login.header("Set-Cookie"))
                .startsWith("esim-session=")
                .contains("Secure", "HttpOnly", "SameSite=Lax");
        assertThat(login.header("Strict-Transport-Security")).contains("max-age");
        assertThat(portal.visitor().open("/login").header("Set-Cookie")).doesNotContain("Secure");

        Api manager = portal.account("LVA", Role.MANAGER)
                .api()
                .with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-Host", "esim.example.org");
        assertThat(manager.post("/accounts", Map.of("name", "A", "username", "proxied", "role", "officer"))
                        .expect(201)
                        .body())
                .contains("\"https://esim.example.org/welcome/");
    }

    @Test
    void aLogLineHasTheRequestsIdAndRouteButNothingThatWasTyped() {
        Member officer = portal.account("EST", Role.OFFICER);
        JdbcTemplate sql = portal.bean(JdbcTemplate.class);
        // The database's complaint quotes the row.
        sql.execute("ALTER TABLE draft ADD CONSTRAINT planted CHECK (CAST(title AS INTEGER) > 0)");

        String log = logged(3, () -> {
            portal.visitor().open("/welcome/confidential-link?q=confidential-search");
            Reply failed = officer.api()
                    .with("X-Request-Id", "from-the-proxy")
                    .post("/drafts", Map.of("title", "confidential-title"));
            assertThat(failed.expectRefusal(500, "server-fault").header("X-Request-Id"))
                    .isEqualTo("from-the-proxy");
        });

        assertThat(log).doesNotContain("confidential", officer.token());
        List<JsonNode> lines = log.lines().map(Json.MAPPER::readTree).toList();
        assertThat(lines).map(line -> line.path("route").asString("")).contains("/welcome/{link}", "/api/v1/drafts");
        assertThat(lines)
                .filteredOn(line -> line.has("stack_trace"))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.path("request_id").asString()).isEqualTo("from-the-proxy");
                    assertThat(line.path("stack_trace").asString()).contains("Drafts");
                });
    }

    private static Visitor bearer(Member member) {
        return portal.visitor().sending(Map.of("Authorization", "Bearer " + member.token()));
    }

    private static String logged(int lines, Runnable work) {
        PrintStream errors = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        portal.bean(LoggingSystem.class).setLogLevel("requests", LogLevel.INFO);
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            work.run();
            return Eventually.seen(
                    () -> log.toString(UTF_8), text -> text.lines().count() >= lines);
        } finally {
            System.setErr(errors);
            portal.bean(LoggingSystem.class).setLogLevel("requests", LogLevel.WARN);
        }
    }
}
