package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import org.esimdesk.eventstore.events.Json;

/** A program that calls {@code /api/v1} with a token. Paths are relative to that, as in {@code /accounts}. */
public final class Api {
    private static final HttpClient CLIENT = Http.client().build();

    private final String portalUrl;
    private final Map<String, String> headers;

    public Api(String portalUrl, String token) {
        this(portalUrl, Map.of("Authorization", "Bearer " + token, "Content-Type", "application/json"));
    }

    private Api(String portalUrl, Map<String, String> headers) {
        this.portalUrl = portalUrl;
        this.headers = headers;
    }

    /** The same client, sending one more header. */
    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(portalUrl, more);
    }

    public Reply get(String path) {
        return new Reply(Http.send(CLIENT, request(path)));
    }

    /** A file that must be there. */
    public byte[] download(String path) {
        HttpResponse<byte[]> answer = Http.send(CLIENT, request(path), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(answer.statusCode()).as(path).isEqualTo(200);
        return answer.body();
    }

    public Reply post(String path) {
        return post(path, "{}");
    }

    /** @param body JSON text, or a value such as a map to be written as JSON */
    public Reply post(String path, Object body) {
        String json = body instanceof String text ? text : Json.MAPPER.writeValueAsString(body);
        return new Reply(Http.send(CLIENT, request(path).POST(HttpRequest.BodyPublishers.ofString(json))));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(portalUrl + "/api/v1" + path));
        headers.forEach(request::header);
        return request;
    }
}
