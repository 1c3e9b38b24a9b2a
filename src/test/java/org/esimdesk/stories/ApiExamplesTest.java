package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.testing.Answers;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.junit.jupiter.api.Test;

/** Sends each {@code curl} example in the manual to the demo, and checks the answer that its comment shows. */
class ApiExamplesTest {
    private static final Path PAGE = Path.of("docs", "api.md");
    private static final Pattern EXAMPLE = Pattern.compile(
            "curl \"?\\$API(?<path>[^\\s\"]+)\"?(?<headers>(?:[\\s\\\\]+-H '[^']+')+)(?:[\\s\\\\]+-d '(?<body>[^']+)')?\\s+# (?<status>\\d+) (?<answer>.+)");
    private static final Pattern HEADER = Pattern.compile("-H '([^:]+): ([^']+)'");

    @Test
    void eachGivesWhatTheManualSays() throws IOException {
        String page = Files.readString(PAGE);
        String report = "";
        int sent = 0;
        for (Matcher example = EXAMPLE.matcher(page); example.find(); sent++) {
            Api api = Portal.demo().api("");
            for (MatchResult header :
                    HEADER.matcher(example.group("headers")).results().toList()) {
                api = api.with(header.group(1), header.group(2));
            }
            String path = example.group("path").replace("$CASE", report);
            Reply reply = example.group("body") == null ? api.get(path) : api.post(path, example.group("body"));

            reply.expect(Integer.parseInt(example.group("status")));
            assertThat(Answers.lost(path, Json.MAPPER.readTree(example.group("answer")), reply.json()))
                    .isEmpty();
            report = reply.status() == 201 ? reply.id() : report;
        }
        assertThat(sent).isPositive().isEqualTo(page.split("curl ", -1).length - 1);
    }
}
