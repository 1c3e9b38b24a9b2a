package org.esimdesk.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;

/** Sends a portal in this heap bodies that the heap could not hold. */
final class Sender {
    static final String MULTIPART = "multipart/form-data; boundary=b";

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    final Member officer = Portal.shared().account("DNK", Role.OFFICER);

    /** The start of one part of a multipart body. */
    static String part(String name, String fileName) {
        return "--b\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
                .formatted(name, fileName.isEmpty() ? "" : "; filename=\"" + fileName + "\"");
    }

    /** With no length announced, so that the portal has to count. */
    String post(String path, String type, Bulk body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(officer.portalUrl() + path))
                .header("Authorization", "Bearer " + officer.token())
                .header("Content-Type", type)
                .timeout(Duration.ofMinutes(2))
                .POST(HttpRequest.BodyPublishers.ofInputStream(body::open))
                .build();
        return code(new Reply(client.send(request, HttpResponse.BodyHandlers.ofString())));
    }

    /** The codes of a problem's fields, or else its own; for a page, its status. */
    static String code(Reply reply) {
        if (!reply.header("Content-Type").startsWith("application/problem+json")) {
            return "status " + reply.status();
        }
        assertThat(reply.text("/detail")).isNotBlank();
        List<String> ofFields = reply.each("/errors", "/code").stream()
                .filter(code -> !code.equals("required"))
                .distinct()
                .toList();
        return ofFields.isEmpty() ? reply.text("/code") : String.join(" ", ofFields);
    }
}
