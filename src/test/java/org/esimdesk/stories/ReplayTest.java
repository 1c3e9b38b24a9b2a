package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.esimdesk.eventstore.lifecycle.StoreOpener;
import org.esimdesk.eventstore.lifecycle.ViewRebuild;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Contents;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** It has a portal of its own, since it moves the clock and rebuilds the views. */
class ReplayTest {
    private static Portal portal;

    private record Seen(ApiRecord record, Member reader, Instant at, JsonNode state) {}

    @BeforeAll
    static void start() {
        portal = Portal.fresh();
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void thePastIsWhatWasSeenLiveAndRebuiltViewsAreTheLiveOnes(long seed) {
        RandomHistory history = new RandomHistory(portal, seed);
        List<Seen> seen = new ArrayList<>();
        int accepted = 0;
        for (int tries = 0; tries < 300 && accepted < 30; tries++) {
            portal.clock().advance(Duration.ofMinutes(1));
            if (history.act()) {
                accepted++;
                Instant now = portal.clock().instant();
                history.records.forEach(
                        (record, reader) -> seen.add(new Seen(record, reader, now, state(record.seenBy(reader)))));
            }
        }
        assertThat(accepted).isEqualTo(30);

        for (Seen live : seen) {
            Reply past =
                    live.reader.api().get(live.record.path() + "?at=" + live.at).expect(200);
            assertThat(state(past)).as("%s at %s", live.record, live.at).isEqualTo(live.state);
            assertThat(past.each("/actions", "")).isEmpty();
        }
        Map<String, List<List<Object>>> live = views();
        portal.bean(ViewRebuild.class).run(done -> {});
        assertThat(views()).isEqualTo(live);
        assertThat(live.get("view_case_party")).isNotEmpty();
    }

    @Test
    void aRebuildThatBrokeOffIsFinishedByTheNextStartAndRecordsNothing() {
        new Cast(portal).report();
        Map<String, List<List<Object>>> live = views();
        SignedNote head = portal.bean(MerkleLog.class).checkpoint();

        assertThatThrownBy(() -> portal.bean(ViewRebuild.class).run(done -> {
                    portal.bean(JdbcTemplate.class).update("DELETE FROM view_case_party");
                    throw new IllegalStateException("The power fails");
                }))
                .hasMessage("The power fails");
        assertThat(views()).isNotEqualTo(live);
        portal.bean(StoreOpener.class).prepare(done -> {});

        assertThat(views()).isEqualTo(live);
        assertThat(portal.bean(MerkleLog.class).checkpoint()).isEqualTo(head);
    }

    @Test
    void recordedTimesGoOnWhenTheClockGoesBack() {
        Cast cast = new Cast(portal);
        ApiRecord report = cast.report();
        portal.clock().advance(Duration.ofHours(-1));
        report.act(cast.notifying, "acknowledge");
        report.act(cast.authorizing, "acknowledge");

        List<Instant> times = cast.affected.api().get(report.path() + "/events").each("/items", "/recordedAt").stream()
                .map(Instant::parse)
                .distinct()
                .toList();
        List<String> stages = times.stream()
                .map(at -> cast.affected
                        .api()
                        .get(report.path() + "?at=" + at)
                        .expect(200)
                        .text("/state"))
                .toList();
        portal.clock().advance(Duration.ofHours(2));

        assertThat(times).hasSize(3).isSorted();
        assertThat(stages).containsExactly("reported", "cooperation", "cooperation");
    }

    @Test
    void aReaderStepsThroughPagesThatAreMarkedAsPastAndOfferNothing() {
        Cast cast = new Cast(portal);
        ApiRecord report = cast.report();
        report.act(cast.affected, "amend", "title", "A better title");
        WebPage present = cast.affected.signIn().open(report.path());

        WebPage first = present.follow("#history a[href*='?at=']")
                .follow("#past a[rel=prev]")
                .expect(200);

        assertThat(present.select("#past")).isEmpty();
        assertThat(present.text("#history")).contains("Errors on a link", "A better title");
        assertThat(first.text("#past")).contains("This is the past", "The last change by then");
        assertThat(first.text("main")).contains("Errors on a link").doesNotContain("A better title");
        assertThat(first.select("main form[method=post], #past a[rel=prev], main a[href^='" + report.path() + "/']"))
                .isEmpty();
        assertThat(first.follow("#past a[rel=next]").text("h1")).contains("A better title");
    }

    @Test
    void aDateAloneShowsTheEndOfThatDay() {
        Cast cast = new Cast(portal);
        ApiRecord report = cast.report();
        LocalDate reported = LocalDate.ofInstant(portal.bean(StoreWriter.class).lastRecordedAt(), ZoneOffset.UTC);
        portal.clock().advance(Duration.ofDays(7));
        report.act(cast.affected, "amend", "title", "A week later");

        WebPage then = cast.affected.signIn().open(report.path() + "?at=" + reported);

        assertThat(then.expect(200).text("h1")).isEqualTo("Errors on a link");
    }

    @Test
    void thePastIsUnderTodaysAccessRules() {
        Cast cast = new Cast(portal);
        ApiRecord report = cast.report();
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
        report.act(cast.affected, "amend", "title", "Afterwards");
        String later = report.path() + "?at=" + portal.bean(StoreWriter.class).lastRecordedAt();

        assertThat(cast.affected.api().get(later).text("/title")).isEqualTo("Afterwards");
        assertThat(cast.authorizing.api().get(later).text("/title")).isEqualTo("Errors on a link");
        assertThat(cast.authorizing.signIn().open(later).expect(200).select("#past a[rel=next]"))
                .isEmpty();
        cast.outsider.api().get(later).expectRefusal(404, "not-found");
        cast.outsider.api().get(report.path() + "?at=2020-01-01T00:00:00Z").expectRefusal(404, "not-found");
        cast.affected.api().get(report.path() + "?at=2020-01-01T00:00:00Z").expectRefusal(404, "not-yet-recorded");
        cast.affected.api().get(report.path() + "?at=yesterday").expect(400);
    }

    private static JsonNode state(Reply reply) {
        return ((ObjectNode) reply.json()).without(List.of("actions", "recordable"));
    }

    private static Map<String, List<List<Object>>> views() {
        return Contents.of(portal.bean(DataSource.class), ViewTables::isView);
    }
}
