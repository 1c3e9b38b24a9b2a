package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.junit.jupiter.api.Test;

@BothDatabases
class CaseApiTest {
    private final Cast cast = new Cast();
    private final ApiRecord report = cast.report();

    @Test
    void refusalsComeInTheOrder404Then403Then412Then409AndStoreNothing() {
        String stale = report.seenBy(cast.affected).header("ETag");
        String fresh = report.act(cast.notifying, "acknowledge").header("ETag");
        List<String> events = report.events(cast.affected);
        BiFunction<Member, String, Integer> status = (member, etag) -> member.api()
                .with("If-Match", etag)
                .post(report.path() + "/acknowledge")
                .status();

        assertThat(List.of(
                        status.apply(cast.outsider, stale),
                        status.apply(cast.affected, stale),
                        status.apply(cast.notifying, stale),
                        status.apply(cast.notifying, fresh)))
                .containsExactly(404, 403, 412, 409);
        assertThat(report.events(cast.affected)).isEqualTo(events);
        assertThat(status.apply(cast.authorizing, fresh)).isEqualTo(200);
    }

    @Test
    void aConditionalReadShowsAChangeThatLeftTheVersionAlone() {
        String etag = report.seenBy(cast.affected).header("ETag");
        String othersEtag = report.seenBy(cast.notifying).header("ETag");

        report.act(cast.affected, "note", "text", "Ring them tomorrow");

        assertThat(cast.affected
                        .api()
                        .with("If-None-Match", etag)
                        .get(report.path())
                        .expect(200)
                        .body())
                .contains("Ring them tomorrow");
        assertThat(report.seenBy(cast.notifying).header("ETag")).isEqualTo(othersEtag);
    }

    @Test
    void aProblemHasItsCodeItsProvisionAndEachBadField() {
        report.act(cast.notifying, "acknowledge");
        Reply twice = report.attempt(cast.notifying, "acknowledge").expectRefusal(409, "already-acknowledged");
        assertThat(twice.text("/provision")).isEqualTo("No. 15.35");
        assertThat(twice.header("Content-Type")).startsWith("application/problem+json");

        assertThat(cast.affected.api().post("/cases").expect(400).each("/errors", "/field"))
                .contains("title", "description", "frequencyMhz", "observedFrom")
                .anyMatch(field -> field.startsWith("victim"));
    }

    @Test
    void onlyAnAdministrationReportsAndAnAuditorChangesNothing() {
        Member auditor = Portal.shared().account("EST", Role.AUDITOR);

        for (Member member : List.of(cast.operator, auditor, Portal.shared().account("Bureau", Role.OFFICER))) {
            member.api().post("/cases", cast.complaint()).expect(403);
        }
        assertThat(report.seenBy(auditor).each("/actions", "")).isEmpty();
        report.attempt(auditor, "note", "text", "Seen").expect(403);
    }

    @Test
    void aRepeatedKeyHasOneEffectAndTheSameAnswerAndBelongsToOneAccount() {
        String key = "k".repeat(255);
        Api once = cast.affected.api().with("Idempotency-Key", key);
        Reply first = once.post("/cases", cast.complaint()).expect(201);
        new ApiRecord("cases", first.id()).act(cast.notifying, "acknowledge");

        assertThat(once.post("/cases", cast.complaint()).expect(201).body()).isEqualTo(first.body());
        String others = cast.outsider
                .api()
                .with("Idempotency-Key", key)
                .post("/cases", cast.complaint())
                .expect(201)
                .id();
        assertThat(ids(cast.notifying, "")).containsExactlyInAnyOrder(report.id(), first.id(), others);
        cast.affected
                .api()
                .with("Idempotency-Key", key + "k")
                .post("/cases", cast.complaint())
                .expect(400);
    }

    @Test
    void listsAreFilteredAndPagedOverWhatTheCallerMaySee() {
        ApiRecord.create(cast.outsider, "cases", cast.complaint());
        ApiRecord second = cast.report();
        ApiRecord.create(cast.outsider, "cases", cast.complaint());
        ApiRecord third = cast.report();
        second.act(cast.notifying, "acknowledge");
        String list = "/cases?limit=2&sort=reported&q=" + cast.shipName;

        Reply page = cast.affected.api().get(list).expect(200);
        Reply last =
                cast.affected.api().get(list + "&cursor=" + page.text("/next")).expect(200);

        assertThat(page.each("/items", "/id")).containsExactly(third.id(), second.id());
        assertThat(last.each("/items", "/id")).containsExactly(report.id());
        assertThat(last.json().get("next").isNull()).isTrue();
        assertThat(ids(cast.affected, "&state=cooperation")).containsExactly(second.id());
        String spoken = third.seenBy(cast.affected)
                .text("/reference")
                .toLowerCase(Locale.ROOT)
                .replace("-", "");
        assertThat(cast.affected.api().get("/cases?q=" + spoken).each("/items", "/id"))
                .containsExactly(third.id());
        cast.affected.api().get("/cases?state=pending").expect(400);
    }

    @Test
    void theHistoryIsPagedTheSameWay() {
        List<String> paged = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            Reply page = cast.affected
                    .api()
                    .get(report.path() + "/events?limit=2&cursor=" + cursor)
                    .expect(200);
            paged.addAll(page.each("/items", "/type"));
            cursor = page.json().get("next").isNull() ? null : page.text("/next");
        }

        assertThat(paged).hasSizeGreaterThan(2).isEqualTo(report.events(cast.affected));
    }

    @Test
    void aDutyEndsByTheActThatMeetsItAndByNoOther() {
        String request = report.act(cast.affected, "request-information", "to", "LTU", "text", "The log?")
                .text("/requests/0/id");
        report.act(cast.notifying, "message", "text", "We are looking");
        report.act(cast.notifying, "dispute", "text", "Not ours");
        assertThat(report.duties(cast.affected)).contains("LTU provide-information", "LTU acknowledge");

        report.act(cast.notifying, "provide-information", "request", request, "text", "None is kept", "unable", true);

        assertThat(report.duties(cast.affected)).contains("LTU acknowledge").doesNotContain("LTU provide-information");
    }

    @Test
    void theBureauSeesACaseOnceItIsInformed() {
        Member bureau = Portal.shared().account("Bureau", Role.OFFICER);
        report.expectSeenOnlyBy(List.of(bureau));

        report.act(cast.notifying, "inform-bureau", "text", "For information");

        assertThat(report.roles(bureau)).contains("Bureau bureau");
    }

    @Test
    void aLinkAndADuplicateShowOnlyToThoseWhoSeeBothCases() {
        ApiRecord other = cast.reportUnknown("notifying", List.of("LTU"));
        String reference = other.seenBy(cast.affected).text("/reference");

        report.act(cast.affected, "close", "outcome", "duplicate", "case", reference, "text", "Reported twice");

        assertThat(report.seenBy(cast.notifying).each("/links", "/id")).containsExactly(other.id());
        assertThat(report.seenBy(cast.authorizing).body()
                        + cast.authorizing.api().get(report.path() + "/events").body()
                        + cast.authorizing.signIn().open(report.path()).body())
                .doesNotContain(other.id(), reference);
    }

    private List<String> ids(Member reader, String query) {
        return reader.api().get("/cases?q=" + cast.shipName + query).expect(200).each("/items", "/id");
    }
}
