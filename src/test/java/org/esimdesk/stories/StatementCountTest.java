package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.esimdesk.eventstore.log.LogTail;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.CountingDriver;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebForm;
import org.esimdesk.web.resources.Resource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A page runs few SQL statements, and no more for many rows than for a few. */
@BothDatabases
class StatementCountTest {
    private static final int LIST = 15;
    private static final int PAGE = 25;
    private static final int NOTE = 12;
    private static final List<String> OTHER_LISTS =
            List.of("/trail", "/notices", "/cases?view=summary", "/reports/records?figure=reported");

    private static final Map<String, Integer> COUNTS_FOR_FEW = new HashMap<>();
    private static Portal portal;
    private static Cast cast;
    private static List<Member> readers;
    private static Map<Member, Visitor> browsers;
    private static ApiRecord longCase;

    @BeforeAll
    static void fill() {
        portal = Portal.fresh(CountingDriver.SETTING);
        cast = new Cast(portal);
        readers = List.of(cast.affected, cast.authorizing, portal.account("LTU", Role.MANAGER));
        browsers = readers.stream().collect(Collectors.toMap(reader -> reader, Member::signIn));
        longCase = cast.report();
        // More than a page of history, whose first state then has to be read too.
        IntStream.range(0, 50).forEach(number -> longCase.act(cast.operator, "message", "text", "Seen again"));
        addRecords(2);
        requests()
                .forEach((name, request) ->
                        COUNTS_FOR_FEW.put(name, afterRestart(request).size()));
        addRecords(10);
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    /** Each round has a network, an operator and contacts of its own, and cases with all that a row can show. */
    private static void addRecords(int rounds) {
        for (int round = 0; round < rounds; round++) {
            Cast own = new Cast(portal);
            ApiRecord.create(own.authorizing, "contact-points", Samples.contact("Desk for " + own.networkName));
            ApiRecord.create(
                    own.operator,
                    "authorizations",
                    Samples.with(Samples.authorization(own.networkName), "grantor", "EST"));
            ApiRecord held = own.report();
            held.act(own.authorizing, "take-measure", "kind", "disable-transmission", "text", "Off");
            held.act(own.affected, "assign", "assignee", cast.affected.username());
            held.act(own.affected, "note", "text", "Ours alone");
            held.act(own.affected, "link", "case", longCase.id());
            ApiRecord.create(
                    own.affected,
                    "tracing-requests",
                    Samples.fields("case", held.id(), "networks", List.of(own.networkName)));
            ApiRecord left = own.report();
            left.act(own.authorizing, "take-measure", "kind", "disable-transmission", "text", "Off");
            left.act(own.affected, "release-party", "administration", "LVA", "text", "Not theirs");
            left.act(own.affected, "message", "text", "After the release");
            longCase.act(cast.affected, "identify-source", "terminal", own.shipName, "text", "Or this one");
        }
    }

    /** By a name that says who asks for what. */
    private static Map<String, Runnable> requests() {
        List<String> lists = Stream.concat(
                        portal.beans(Resource.class).stream().map(resource -> "/" + resource.name()),
                        OTHER_LISTS.stream())
                .toList();
        Map<String, Runnable> requests = new TreeMap<>();
        for (Member reader : readers) {
            Visitor browser = browsers.get(reader);
            String party = reader.actor().party().id();
            for (String list : lists) {
                requests.put("list " + list + " for " + party, () -> browser.download(list));
                requests.put(
                        "list /api/v1" + list + " for " + party,
                        () -> reader.api().get(list).expect(200));
            }
            requests.put("page / for " + party, () -> browser.download("/"));
            requests.put("page of a case for " + party, () -> browser.download(longCase.path()));
        }
        return requests;
    }

    /** With nothing cached, which is the most that a request can need. */
    private static List<String> afterRestart(Runnable request) {
        portal.bean(LogTail.class).forget();
        portal.bean(StoreWriter.class).lastRecordedAt();
        return statementsOf(request);
    }

    /** Spring Session's are left out: on PostgreSQL, it reads and renews the sign-in around every page. */
    private static List<String> statementsOf(Runnable request) {
        return CountingDriver.statementsOf(request).stream()
                .filter(sql -> !sql.toLowerCase(Locale.ROOT).contains("spring_session"))
                .toList();
    }

    @Test
    void listsAndPagesKeepToTheirBoundsHoweverManyRowsTheyHave() {
        SoftAssertions.assertSoftly(softly -> requests().forEach((name, request) -> {
            List<String> statements = afterRestart(request);
            softly.assertThat(statements)
                    .as(name)
                    .isNotEmpty()
                    .hasSizeLessThanOrEqualTo(name.startsWith("list") ? LIST : PAGE)
                    .hasSizeLessThanOrEqualTo(COUNTS_FOR_FEW.get(name));
        }));
    }

    @Test
    void soDoesANoteByTheApiAndByItsForm() {
        ApiRecord byApi = cast.report();
        WebForm form =
                browsers.get(cast.affected).form(cast.report().path() + "/note").fill("text", "Called the harbour");

        List<String> api = statementsOf(() -> byApi.act(cast.affected, "note", "text", "Called the harbour"));
        List<String> withNextPage = statementsOf(() -> form.submit().expect(200));

        assertThat(api).anyMatch(sql -> sql.startsWith("INSERT INTO event")).hasSizeLessThanOrEqualTo(NOTE);
        // The form's own statements end where its answer is stored; the rest are those of the page that it leads to.
        assertThat(withNextPage.stream().takeWhile(sql -> !sql.contains("INSERT INTO receipt")))
                .anyMatch(sql -> sql.startsWith("INSERT INTO event"))
                .hasSizeLessThan(NOTE);
    }

    @Test
    void aSummarySaysOfEachCaseWhatTheWholeCaseSays() {
        for (Member reader : readers) {
            Reply whole = reader.api().get("/cases").expect(200);
            Reply summaries = reader.api().get("/cases?view=summary").expect(200);

            for (String field :
                    List.of("/id", "/reference", "/title", "/state", "/urgent", "/released", "/reportedAt")) {
                assertThat(summaries.each("/items", field))
                        .as(field)
                        .hasSizeGreaterThan(20)
                        .isEqualTo(whole.each("/items", field));
            }
            for (int row = 0; row < whole.json().path("items").size(); row++) {
                String item = "/items/" + row;
                assertThat(summaries.each(item + "/partyIds", "")).isEqualTo(whole.each(item + "/parties", "/partyId"));
                assertThat(summaries.json().at(item + "/assignee"))
                        .isEqualTo(whole.json().at(item + "/assignee"));
                assertThat(summaries.json().at(item).has("duties")).isFalse();
            }
        }
        cast.affected.api().get("/cases?view=brief").expectBadField("view", "not-one-of");
    }
}
