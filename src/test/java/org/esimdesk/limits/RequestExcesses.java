package org.esimdesk.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.limits.Sender.MULTIPART;
import static org.esimdesk.limits.Sender.part;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Spreadsheets;

/** Requests that are too large, or one too many, over HTTP. */
final class RequestExcesses {
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String CASES = "/api/v1/cases";
    private static final String LINES = "/api/v1/official-lines";
    private static final String END = "\r\n--b--\r\n";

    private static final class Started {
        static final Sender SENDER = new Sender();
    }

    private RequestExcesses() {}

    static List<Excess> all() {
        return Stream.of(bodies(), uploads(), fields(), counts())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Excess> bodies() {
        return List.of(
                post("a JSON body of 3 MB", "too-large", CASES, JSON, new Bulk("{", " ", 3 << 20, "}")),
                post("a JSON body of 250 MB", "too-large", CASES, JSON, new Bulk("{", " ", 250 << 20, "}"))
                        .slowly(),
                post(
                        "JSON 1,000,000 levels deep",
                        "json-too-complex",
                        CASES,
                        JSON,
                        new Bulk("{\"a\":", "[", 1_000_000, "")),
                post(
                        "JSON of 690,000 objects",
                        "json-too-complex",
                        CASES,
                        JSON,
                        new Bulk("{\"a\":[", "{},", 690_000, "{}]}")),
                post(
                        "20,001 values in a field",
                        "json-too-complex",
                        CASES,
                        JSON,
                        new Bulk("{\"a\":[", "1,", 20_000, "1]}")),
                post("150,000 fields", "unknown-field", CASES, JSON, new Bulk("{", "\"a#\":1,", 150_000, "\"b\":1}")),
                post(
                                "a form of 3 MB, not signed in",
                                "status 413",
                                "/login",
                                FORM,
                                new Bulk("username=", "a", 3 << 20, ""))
                        .slowly(),
                post(
                                "a form of 5,001 fields, not signed in",
                                "status 400",
                                "/login",
                                FORM,
                                new Bulk("", "a#=1&", 5_001, ""))
                        .slowly());
    }

    private static List<Excess> uploads() {
        return List.of(
                post(
                        "2,001 parts",
                        "too-large",
                        CASES,
                        MULTIPART,
                        new Bulk("", part("a#", "") + "1\r\n", 2_001, "--b--\r\n")),
                post(
                        "a part's text of 3 MB",
                        "too-large",
                        CASES,
                        MULTIPART,
                        new Bulk(part("title", ""), "a", 3 << 20, END)),
                post("a file of 51 MB", "too-large", LINES, MULTIPART, upload(51)),
                post("a file of 250 MB", "too-large", LINES, MULTIPART, upload(250))
                        .slowly(),
                post("a log of 1,001 MB", "too-large", "/api/v1/position-logs", MULTIPART, upload(1_001))
                        .slowly(),
                post("a log of 1,100 MB", "too-large", "/api/v1/position-logs", MULTIPART, upload(1_100))
                        .slowly(),
                post(
                        "4 tables of 600,000 characters",
                        "too-large",
                        CASES,
                        MULTIPART,
                        new Bulk("", part("_table:a#", "t") + "1;2\n".repeat(150_000) + "\r\n", 4, "--b--\r\n")),
                post(
                        "a checkpoint of 200 KB",
                        "saved-too-large",
                        "/api/v1/log/check",
                        JSON,
                        new Bulk("", "a\n", 100_000, "")));
    }

    private static List<Excess> fields() {
        return List.of(
                post("a line of 201 characters", "too-long", CASES, JSON, new Bulk("{\"title\":\"", "a", 201, "\"}")),
                post(
                        "a text of 20,001 characters",
                        "too-long",
                        CASES,
                        JSON,
                        new Bulk("{\"description\":\"", "a", 20_001, "\"}")),
                post(
                        "a file's name of 1,000,000 characters, in a request that lacks a field",
                        "invalid-input",
                        LINES,
                        JSON,
                        new Bulk("{\"file\":{\"base64\":\"AAAA\",\"name\":\"", "a", 1_000_000, "\"}}")),
                post(
                        "a list of 201 items",
                        "too-many-items",
                        "/api/v1/authorizations",
                        JSON,
                        new Bulk("{\"ranges\":[", "{\"toMhz\":1},", 200, "{\"toMhz\":1}]}")),
                post(
                        "2,001 terminals in an authorization",
                        "too-many-items",
                        "/api/v1/authorizations",
                        JSON,
                        new Bulk("{\"terminals\":[", "\"T#\",", 2_000, "\"T\"]}")),
                station(
                        "51 emissions",
                        "too-many-items",
                        new Bulk("{\"emissions\":[", "{\"centreMhz\":1},", 50, "{\"centreMhz\":1}]}")),
                station(
                        "a measured table of 20,001 rows",
                        "table-size",
                        new Bulk("{\"fuselageLoss\":[", "[#,1],", 20_000, "[-1,1]]}")),
                station(
                        "a measured table of 600,001 characters",
                        "too-long",
                        new Bulk("{\"fuselageLoss\":\"", "1", 600_001, "\"}")),
                get("a page of 201 items", "out-of-range", "/cases?limit=201"),
                get("a search of 201 characters", "too-long", "/search?q=" + "a".repeat(201)),
                get(
                        "a search of 33 words",
                        "too-many-words",
                        "/search?q="
                                + IntStream.range(0, 33)
                                        .mapToObj(String::valueOf)
                                        .collect(Collectors.joining("+"))),
                get("an address of 9,000 characters", "status 400", "/cases?q=" + "a".repeat(9_000)),
                request(
                        "an idempotency key of 256 characters",
                        "bad-key",
                        sender -> Sender.code(sender.officer
                                .api()
                                .with("Idempotency-Key", "k".repeat(256))
                                .post("/answers", Map.of("name", "A", "text", "B")))));
    }

    private static List<Excess> counts() {
        Map<String, Object> line =
                Samples.file("coast", "{\"type\": \"LineString\", \"coordinates\": [[7,56],[7,57]]}");
        return List.of(
                oneTooMany("201 drafts", "too-many-drafts", 200, "/drafts", i -> Map.of("title", "Draft " + i)),
                oneTooMany(
                        "101 reusable answers",
                        "shelf-full",
                        100,
                        "/answers",
                        i -> Map.of("name", "Answer " + i, "text", "Thanks")),
                oneTooMany(
                        "101 saved filters",
                        "shelf-full",
                        100,
                        "/saved-filters",
                        i -> Map.of("name", "Filter " + i, "query", "assignee=me")),
                oneTooMany(
                        "11 files of lines",
                        "too-many-lines",
                        10,
                        "/official-lines",
                        i -> Map.of("name", "Coast " + i, "file", line)),
                Excess.of("1,001 notes in a case", "case-full", file -> {
                            Cast cast = new Cast();
                            return filled(
                                    cast.affected.api(),
                                    1_000,
                                    cast.report().path() + "/note",
                                    i -> Map.of("text", "Note " + i));
                        })
                        .slowly(),
                request("an import of 100,001 rows", "too-many-rows", sender -> {
                            byte[] rows = new Bulk("id,name\n", "#,a\n", 100_001, "").bytes();
                            Member operator = new Cast().operator;
                            return Eventually.settled(Spreadsheets.upload(operator, "terminals", rows), operator)
                                    .text("/rejection/code");
                        })
                        .slowly());
    }

    @FunctionalInterface
    private interface Request {
        String send(Sender sender) throws IOException, InterruptedException;
    }

    private static Excess request(String name, String code, Request request) {
        return Excess.of(name, code, file -> {
            Sender sender = Started.SENDER;
            return () -> request.send(sender);
        });
    }

    private static Excess post(String name, String code, String path, String type, Bulk body) {
        return request(name, code, sender -> sender.post(path, type, body));
    }

    private static Excess get(String name, String code, String path) {
        return request(name, code, sender -> Sender.code(sender.officer.api().get(path)));
    }

    private static Excess station(String name, String code, Bulk json) {
        return post(
                name,
                code,
                "/api/v1/calculator",
                JSON,
                new Bulk("{\"station\":" + json.start(), json.piece(), json.times(), json.end() + "}"));
    }

    private static Excess oneTooMany(String name, String code, int most, String path, IntFunction<Object> input) {
        return Excess.of(name, code, file -> filled(Started.SENDER.officer.api(), most, path, input))
                .slowly();
    }

    private static Callable<String> filled(Api api, int most, String path, IntFunction<Object> input) {
        for (int i = 0; i < most; i++) {
            assertThat(api.post(path, input.apply(i)).status())
                    .as("%s, number %s", path, i + 1)
                    .isLessThan(300);
        }
        return () -> Sender.code(api.post(path, input.apply(most)));
    }

    private static Bulk upload(int megabytes) {
        return new Bulk(part("file", "large"), "a", (long) megabytes << 20, END);
    }
}
