package org.esimdesk.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.web.resources.Resource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Every POST of the API has its effect once for each {@code Idempotency-Key}. */
@BothDatabases
class RepeatedPostsTest {
    private static Portal portal;

    @BeforeAll
    static void start() {
        portal = Portal.fresh();
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    private static Api keyed(Member member, String key) {
        return member.api().with("Idempotency-Key", key);
    }

    /** A route that ignored the header would not notice that its key has been used for something else. */
    @Test
    void everyRouteLooksItsKeyUp() {
        Cast cast = new Cast(portal);
        ApiRecord report = cast.report();
        List<Api> callers = Stream.of(
                        cast.affected,
                        portal.account("Bureau", Role.MANAGER),
                        portal.account("Host", Role.SYSTEM_ADMINISTRATOR))
                .map(member -> keyed(member, "used"))
                .toList();
        callers.forEach(api -> api.post("/notices/settings", Map.of("email", "duty@example.org"))
                .expect(200));
        // One class serves every resource, so cases stand for them all.
        String resources = portal.beans(Resource.class).stream()
                .map(Resource::name)
                .collect(Collectors.joining("|", "^/(", ")(?=$|/\\{id}/\\{name}$)"));

        List<String> paths = Routes.of(portal).stream()
                .filter(route ->
                        route.method().equals("POST") && route.pattern().startsWith("/api/v1/"))
                .map(route -> route.pattern().substring("/api/v1".length()).replaceFirst(resources, "/cases"))
                .distinct()
                .map(pattern -> pattern.replace("{id}", report.id()).replace("{name}", "note"))
                .toList();

        assertThat(paths).contains("/backups", "/me", "/notices/settings", "/cases", report.path() + "/note");
        assertThat(paths)
                .filteredOn(path -> callers.stream()
                        .noneMatch(api -> api.post(path, path.equals("/log/check") ? "text" : "{}")
                                .body()
                                .contains("\"key-reused\"")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/me, name, Karen, Søren", "/notices/settings, email, karen@example.org, soren@example.org"})
    void aLateRepeatDoesNotUndoALaterChange(String path, String field, String first, String later) {
        Member member = portal.account("DNK", Role.AUDITOR);
        Reply answer = keyed(member, "k1").post(path, Map.of(field, first)).expect(200);
        member.api().post(path, Map.of(field, later)).expect(200);

        assertThat(keyed(member, "k1")
                        .post(path, Map.of(field, first))
                        .expect(200)
                        .body())
                .isEqualTo(answer.body());
        assertThat(answer.text("/" + field)).isEqualTo(first);
        assertThat(member.api().get(path).text("/" + field)).isEqualTo(later);
    }

    @Test
    void aRepeatStartsNoSecondBackupAndKeepsItsLanguage() {
        Member host = portal.account("Host", Role.SYSTEM_ADMINISTRATOR);
        Supplier<Reply> finished = () -> Eventually.seen(
                () -> host.api().get("/backups"),
                status -> status.text("/running").equals("false"));
        Reply first = keyed(host, "nightly").post("/backups?lang=fr").expect(202);
        List<String> written = finished.get().each("/items", "/name");

        Reply again = keyed(host, "nightly").post("/backups").expect(202);

        assertThat(again.body()).isEqualTo(first.body());
        assertThat(again.header("Content-Language")).isEqualTo("fr");
        assertThat(finished.get().each("/items", "/name")).isNotEmpty().isEqualTo(written);
    }

    @Test
    void aCalculationIsAnsweredAsItWasTheFirstTime() {
        Cast cast = new Cast(portal);
        String kept = new String(cast.affected.api().download("/log/checkpoint"), UTF_8);
        String first =
                keyed(cast.affected, "k1").post("/log/check", kept).expect(200).body();
        cast.report();

        assertThat(keyed(cast.affected, "k1").post("/log/check", kept).body()).isEqualTo(first);
        assertThat(keyed(cast.affected, "k2")
                        .post("/log/check", kept)
                        .expect(200)
                        .body())
                .isNotEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k1           | "k1"
            "k1"         | k1
            "k1";note=1  | "k1"
            "a\\"b\\\\c" | a"b\\c
            """)
    void aKeyInQuotesIsTheSameKey(String first, String second) {
        Member member = portal.account("DNK", Role.OFFICER);

        assertThat(draft(member, first)).isEqualTo(draft(member, second)).isNotEqualTo(draft(member, "\"k2\""));
    }

    @Test
    void aKeyThatTheFirstReleaseStoredWithItsQuotesIsStillFound() {
        Member member = portal.account("DNK", Role.OFFICER);
        String draft = draft(member, "k1");
        portal.bean(JdbcTemplate.class)
                .update("UPDATE receipt SET key_hash = ? WHERE account = ?", Sha256.hex("\"k1\""), member.id());

        assertThat(draft(member, "\"k1\"")).isEqualTo(draft);
    }

    @Test
    void quotesAloneAreNoKey() {
        keyed(portal.account("DNK", Role.OFFICER), "\"\"").post("/me").expectBadField("Idempotency-Key", "bad-key");
    }

    private static String draft(Member member, String key) {
        return keyed(member, key)
                .post("/drafts", Map.of("title", "Bursts"))
                .expect(200)
                .id();
    }
}
