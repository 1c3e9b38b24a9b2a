package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Pdfs;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Spreadsheets;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.Zips;
import org.esimdesk.users.accounts.Tokens;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants a marker in everything that is not public, and walks every route as every role in search of them. */
@BothDatabases
class EveryRouteTest {
    /** A new route belongs here once the walk gives it records to work on, and a marker for what it must not show. */
    private static final Pattern KNOWN = Pattern.compile(String.join(
            "|",
            "(/api/v1)?/(cases|authorizations|contact-points|networks|terminals|orders|accounts|filings|agreements|licensed-bands|feeder-links|position-logs|official-lines|tracing-requests)(/new|/\\{id}(/events|/\\{name})?)?",
            "(/api/v1)?/((cases|position-logs|official-lines)/\\{id}/files/\\{sha256}|terminals/find|me)",
            "/api/v1/(tasks|cases/preview|drafts(/\\{id}/discard)?)",
            "/(|error|login(/again)?|cases/received|(set-up|welcome)/\\{link})",
            "/me/(profile|password|token|tokens/\\{id}/revoke)",
            "/login/(code|provider|oauth2/code/\\{provider})|/me/(provider|second-step(/recovery-codes|/remove)?)",
            "(/api/v1)?/me/unlink-identity",
            "(/api/v1)?/(cases/\\{id}/dossier|trail(/export)?|log/(key|checkpoint|proof)|backups)",
            "(/api/v1)?/([a-z-]+/export|imports(/new|/template|/\\{id}(/events|/rows|/overview|/\\{name}|/files/\\{sha256})?)?)",
            "/log|/api/v1/log/check",
            "(/api/v1)?/(search|(answers|saved-filters)(/new|/\\{id}(/events|/\\{name})?)?)|/cases/similar",
            "(/api/v1)?/(clearance|map/outlines|terminals/\\{id}/territories|cases/\\{id}/trace|position-logs/\\{id}/episodes)",
            "/api/v1/(position-logs/\\{id}/result|tracing-requests/\\{id}/trace)",
            "(/api/v1)?/(reports(/records)?|directors-report|difficulties(/new|/\\{id}(/events|/\\{name})?)?)",
            "(/api/v1)?/(cases/\\{id}/(report|summary)|authorizations/\\{id}/letter|filings/\\{id}/finding)\\.pdf",
            "(/api/v1)?/(calculator|filings/re-examine)|/calculator/(preview|examples/\\{name})",
            "/api/v1/(cases|authorizations)/\\{id}/stations",
            "(/api/v1)?/(notices(/read|/settings)?|mail-failures(/retry|/\\{id}/discard)?)",
            "/v3/api-docs(\\.yaml)?"));

    private static final Pattern FORM_OR_LETTER = Pattern.compile("/[a-z-]+/(new|\\{id}/\\{name})|.*\\.pdf|/v3/.*");
    private static final Pattern MARKER = Pattern.compile("marker-([a-z]+)");

    private static final Map<String, ApiRecord> RECORDS = new HashMap<>();
    private static Portal portal;
    private static Cast cast;
    private static String privateFile;
    private static Instant planted;

    @BeforeAll
    static void plantMarkers() {
        portal = Portal.fresh();
        cast = new Cast(portal);
        ApiRecord report = markedCase();
        plantAssignee(report);
        ApiRecord filing = markedFiling();
        ApiRecord agreement = ApiRecord.create(
                cast.affected,
                "agreements",
                Filed.agreement(
                        cast.networkName, "shorter-distance", "distanceKm", 5, "conditions", "marker-agreement"));
        cast.ship.act(cast.operator, "amend", "stationType", "Ship type", "reason", "marker-terminal");
        cast.authorization.act(cast.authorizing, "amend", "conditions", "marker-authorization", "reason", "New rule");
        ApiRecord recorded = ApiRecord.create(
                cast.affected,
                "networks",
                Samples.with(Samples.network("marker-recorded", "Far Satcom"), "notifying", "TUV"));

        ApiRecord log = ApiRecord.create(
                cast.operator,
                "position-logs",
                Samples.fields(
                        "screenAtOnce",
                        true,
                        "file",
                        Samples.file(
                                "marker-log.csv",
                                "name,time,lat,lon\nmarker-track," + Samples.OBSERVED + ",57.45,10.7")));
        Eventually.settled(log, cast.operator);
        ApiRecord request = ApiRecord.create(
                cast.affected,
                "tracing-requests",
                Samples.fields("case", report.id(), "networks", List.of(cast.networkName)));
        ApiRecord sheet = Spreadsheets.preview(
                cast.affected,
                "terminals",
                "name,network,kind\nmarker-sheet,marker-recorded,land",
                "reason",
                "marker-import");
        Stream.of(
                        report,
                        sheet,
                        log,
                        request,
                        filing,
                        agreement,
                        recorded,
                        cast.ship,
                        cast.authorization,
                        new ApiRecord(
                                "contact-points", recorded.seenBy(cast.affected).text("/permanentContacts/0/id")),
                        new ApiRecord("orders", cast.ship.seenBy(cast.operator).text("/orders")),
                        new ApiRecord(
                                "accounts", portal.account("EST", Role.OFFICER).id()))
                .forEach(record -> RECORDS.put(record.resource(), record));
        plantADifficulty();
        planted = portal.bean(StoreWriter.class).lastRecordedAt();
    }

    private static void plantAssignee(ApiRecord report) {
        Member assignee = portal.account("EST", Role.OFFICER);
        assignee.signIn()
                .form("/me/profile")
                .fill("name", "marker-assignee")
                .submit()
                .expect(200);
        report.act(cast.affected, "assign", "assignee", assignee.username());
    }

    private static void plantADifficulty() {
        Map<String, Object> input = Samples.fields(
                "title", "marker-difficulty", "topic", "other", "encounteredOn", "2025-01-01", "description", "None");
        RECORDS.put("difficulties", ApiRecord.create(portal.account("Bureau", Role.OFFICER), "difficulties", input));
    }

    private static ApiRecord markedFiling() {
        ApiRecord filing = ApiRecord.create(
                cast.notifying, "filings", Filed.filing("marker-unfiled", cast.networkName, Filed.station("ship")));
        filing.act(cast.notifying, "amend", "name", "Ship type");
        filing.act(
                cast.notifying,
                "submit",
                "commitsToConform",
                true,
                "commitsToResolves4",
                true,
                "text",
                "marker-filing");
        return filing;
    }

    private static ApiRecord markedCase() {
        ApiRecord report = cast.report("title", "marker-case");
        report.act(cast.affected, "note", "text", "marker-note");
        privateFile = report.act(
                        cast.affected,
                        "attach",
                        "private",
                        true,
                        "file",
                        Samples.file("marker-filename.txt", "marker-content"))
                .text("/notes/1/file/sha256");
        report.act(
                cast.affected,
                "link",
                "case",
                cast.reportUnknown("title", "marker-unaddressed").id(),
                "text",
                "marker-link");
        report.act(cast.notifying, "take-measure", "kind", "disable-transmission", "text", "Off");
        return report;
    }

    @AfterAll
    static void stop() {
        portal.close();
    }

    /** The walk of its own party discards it. */
    @BeforeEach
    void keepADraft() {
        RECORDS.put(
                "drafts",
                new ApiRecord(
                        "drafts",
                        cast.affected
                                .api()
                                .post("/drafts", Map.of("title", "marker-draft"))
                                .id()));
    }

    /** It discards these too. */
    @BeforeEach
    void keepAnAnswerAndAFilter() {
        RECORDS.put(
                "answers",
                ApiRecord.create(cast.affected, "answers", Samples.fields("name", "marker-answer", "text", "Thanks")));
        RECORDS.put(
                "saved-filters",
                ApiRecord.create(
                        cast.affected,
                        "saved-filters",
                        Samples.fields("name", "marker-filter", "query", "band=uplink")));
    }

    @Test
    void theWalkKnowsEveryRoute() {
        assertThat(Routes.of(portal))
                .isNotEmpty()
                .allMatch(route -> KNOWN.matcher(route.pattern()).matches());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EST      | OFFICER | case note filename content unaddressed link recorded draft agreement assignee answer filter sheet import
            EST      | AUDITOR | case note filename content unaddressed link recorded draft agreement assignee answer filter sheet import
            LVA      | MANAGER | case terminal authorization
            LTU      | OFFICER | case terminal authorization unfiled filing agreement
            operator | NCMC    | case terminal authorization log track filing agreement
            LTU/Rival | NCMC   | ''
            URG      | MANAGER | ''
            Bureau   | OFFICER | filing difficulty
            Host     | SYSTEM_ADMINISTRATOR | ''
            """)
    void eachRoleFindsWhatItMaySeeAndNothingElse(String party, Role role, String visible) {
        Member member = portal.account(
                party.equals("operator") ? cast.operator.actor().party().id() : party, role);

        assertThat(walk(member.api(), member.signIn()))
                .containsOnlyKeys(visible.isEmpty() ? List.of() : List.of(visible.split(" ", -1)));
    }

    @Test
    void anotherPartysSearchFindsTheCaseButNotByItsPrivateWords() {
        Function<String, List<String>> search = words ->
                cast.notifying.api().get("/cases?q=" + words).expect(200).each("/items", "/id");

        assertThat(search.apply("marker")).containsExactly(RECORDS.get("cases").id());
        assertThat(List.of("marker-note", "marker-filename", "marker-link"))
                .flatMap(search)
                .isEmpty();
    }

    /** The walk sees only a dossier's packed bytes. */
    @Test
    void aDossierHoldsNothingPrivateNotEvenTheDownloadersOwn() {
        for (Member member : List.of(cast.affected, cast.notifying, cast.operator)) {
            Map<String, byte[]> files =
                    Zips.unpack(member.api().download(RECORDS.get("cases").path() + "/dossier"));
            String summary = Pdfs.text(files.get(DossierFormat.SUMMARY));
            String unpacked = Zips.text(files) + summary;
            assertThat(summary).contains("marker-case");

            assertThat(MARKER.matcher(unpacked).results())
                    .map(marker -> marker.group(1))
                    .containsOnly("case");
            assertThat(unpacked).doesNotContain(privateFile);
        }
    }

    /** The walk reads exports as CSV, and would see only a workbook's packed bytes. */
    @ParameterizedTest
    @CsvSource({
        "EST, case unaddressed recorded assignee answer filter",
        "LVA, case authorization",
        "URG, ''",
        "Bureau, difficulty"
    })
    void workbooksHoldOnlyWhatTheirListsMayShow(String party, String visible) throws IOException {
        Api api = portal.account(party, Role.OFFICER).api();
        StringBuilder unpacked = new StringBuilder();
        for (Routes.Route route : Routes.of(portal)) {
            if (route.pattern().matches("/[a-z-]+/export")) {
                unpacked.append(Spreadsheets.unpacked(api.download(route.pattern() + "?format=xlsx")));
            }
        }
        assertThat(MARKER.matcher(unpacked)
                        .results()
                        .map(marker -> marker.group(1))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(visible.isEmpty() ? List.of() : List.of(visible.split(" ", -1)));
    }

    @Test
    void somebodyWhoIsNotSignedInFindsNothing() {
        assertThat(walk(portal.api("no-such-token"), portal.visitor())).isEmpty();
    }

    @Test
    void aReadOnlyTokenMayPostOnlyWhatCalculatesAndOneThatOwesASecondStepNothing() {
        Member member = portal.account("EST", Role.OFFICER);
        String reader = Ids.secret();
        portal.bean(Tokens.class).add(member.id(), "Reader", reader, true, Duration.ofDays(1));
        assertThat(postsOpenTo(portal.api(reader)))
                .containsExactlyInAnyOrder("/calculator", "/clearance", "/log/check");

        new ApiRecord("accounts", member.id()).act(portal.account("EST", Role.MANAGER), "require-second-step");
        assertThat(postsOpenTo(member.api())).isEmpty();
    }

    private static Stream<String> postsOpenTo(Api api) {
        return Routes.of(portal).stream()
                .filter(route ->
                        route.method().equals("POST") && route.pattern().startsWith("/api/v1/"))
                .flatMap(route -> Routes.withActions(portal, route).stream())
                .map(pattern -> filledIn(pattern).substring("/api/v1".length()))
                .filter(path -> !Set.of(403, 404).contains(api.post(path).status()));
    }

    /** Each marker that was found, with the first place where it was. Every POST is empty. */
    private static Map<String, String> walk(Api api, Visitor browser) {
        Map<String, String> found = new TreeMap<>();
        String csrf = browser.open("/me").select("[name=_csrf]").val();
        for (Routes.Route route : walked()) {
            for (String pattern : withPast(route)) {
                String path = filledIn(pattern);
                boolean get = route.method().equals("GET");
                HttpResponse<String> answer;
                if (path.startsWith("/api/v1")) {
                    String below = path.substring("/api/v1".length());
                    answer = (get ? api.get(below) : api.post(below)).response();
                } else {
                    answer = (get ? browser.open(path) : browser.postEmpty(path, csrf)).response();
                }
                String place = route.method() + " " + pattern;
                assertThat(answer.statusCode()).as(place).isLessThan(500);
                MARKER.matcher(answer.headers().map() + readable(answer, path, api, browser))
                        .results()
                        .forEach(marker -> found.putIfAbsent(marker.group(1), place));
            }
        }
        return found;
    }

    /** Actions, their forms and letters find a record by the same query as its page, so one database is enough for them. */
    private static List<Routes.Route> walked() {
        return Routes.of(portal).stream()
                .filter(route -> !Portal.onPostgres()
                        || (route.method().equals("GET")
                                && !FORM_OR_LETTER.matcher(route.pattern()).matches()))
                .toList();
    }

    /** A letter's text is packed, so it is fetched again as bytes and taken out. */
    private static String readable(HttpResponse<String> answer, String path, Api api, Visitor browser) {
        if (!answer.body().startsWith("%PDF")) {
            return answer.body();
        }
        return Pdfs.text(
                path.startsWith("/api/v1") ? api.download(path.substring("/api/v1".length())) : browser.download(path));
    }

    /** A record is also read as it stood once the markers were planted. */
    private static List<String> withPast(Routes.Route route) {
        return route.method().equals("GET") && route.pattern().matches(".*/\\{id}(/events|/stations)?")
                ? List.of(route.pattern(), route.pattern() + "?at=" + planted)
                : Routes.withActions(portal, route);
    }

    private static String filledIn(String pattern) {
        String desk = pattern.replace("/api/v1", "").split("/", -1)[1];
        return pattern.replace(
                        "{id}", RECORDS.containsKey(desk) ? RECORDS.get(desk).id() : "none")
                .replace("{sha256}", privateFile)
                .replace("{link}", "none")
                .replace("{provider}", "none")
                .replace("examples/{name}", "examples/ship")
                .replaceFirst("/search$", "/search?q=marker")
                .replace("/reports/records", "/reports/records?figure=reported")
                .replace("/log/proof", "/log/proof?from=1")
                .replaceFirst("/trail$", "/trail?limit=200")
                .replace("/terminals/find", "/terminals/find?q=" + cast.shipName);
    }
}
