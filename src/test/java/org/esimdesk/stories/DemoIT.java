package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
    @TempDir
    Path folder;

    @Test
    void theDemoStaysOnLoopbackIsFilledOnceSurvivesAKillAndIsNeverServedAsReal() throws Exception {
        String path;
        List<String> before;
        try (Jar first = new Jar(folder, "serve", "--demo", "--server.address=127.0.0.2")) {
            assertThat(first.url()).startsWith("http://127.0.0.1:");
            assertThat(new Visitor(first.url()).open("/login").text("header")).contains("fictional");
            Api denmark = new Api(first.url(), "demo-officer.dnk");
            Api norway = new Api(first.url(), "demo-officer.nor");
            path = "/cases/"
                    + denmark.post("/cases", DemoTest.EXAMPLE_REPORT)
                            .expect(201)
                            .id();
            norway.post(path + "/acknowledge").expect(200);
            norway.post(path + "/attach", Map.of("file", Samples.file("log.txt", "The log")))
                    .expect(200);
            norway.post(path + "/take-measure", Map.of("kind", "reduce-power", "text", "By 6 dB"))
                    .expect(200);
            norway.post(path + "/complete-measure", Map.of("measure", "M1", "text", "Done"))
                    .expect(200);
            denmark.post(path + "/close", Map.of("outcome", "reduced", "text", "Acceptable"))
                    .expect(200);
            before = contents(norway, path);
        }

        try (Jar second = new Jar(folder, "serve", "--demo")) {
            Api norway = new Api(second.url(), "demo-officer.nor");
            assertThat(contents(norway, path)).isEqualTo(before).contains("closed", "The log");
        }

        try (Jar plain = new Jar(folder, "--data-dir=demo-data", "--esim.demo=true")) {
            assertThat(plain.exitStatus()).isEqualTo(2);
            assertThat(plain.errors()).singleElement().asString().startsWith("This store holds the demo");
        }
    }

    private static List<String> contents(Api api, String path) {
        Reply report = api.get(path).expect(200);
        List<String> contents = new ArrayList<>(List.of(
                report.text("/state"),
                api.get(path + "/events").body(),
                api.get(path + "/files/" + report.text("/attachments/0/file/sha256"))
                        .body()));
        Stream.of("/cases", "/networks", "/terminals", "/authorizations")
                .forEach(list -> contents.addAll(api.get(list).each("/items", "/id")));
        return contents;
    }
}
