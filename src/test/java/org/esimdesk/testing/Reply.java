package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import org.esimdesk.eventstore.events.Json;
import tools.jackson.databind.JsonNode;

/** An answer of the API. Values are found by JSON pointer, as in {@code /parties/0/party}. */
public record Reply(HttpResponse<String> response) {
    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public JsonNode json() {
        return Json.MAPPER.readTree(body());
    }

    public String text(String pointer) {
        return json().requiredAt(pointer).asString();
    }

    /** One value from each item of an array; an empty pointer gives the items themselves. */
    public List<String> each(String array, String pointer) {
        return json().at(array)
                .valueStream()
                .map(item -> item.requiredAt(pointer).asString())
                .toList();
    }

    public String id() {
        return text("/id");
    }

    public Reply expect(int status) {
        assertThat(status()).as("%s answered %s", response.uri(), body()).isEqualTo(status);
        return this;
    }

    public Reply expectRefusal(int status, String code) {
        assertThat(expect(status).text("/code")).as(body()).isEqualTo(code);
        return this;
    }

    public Reply expectBadField(String field, String code) {
        assertThat(expect(400).json().path("errors").valueStream())
                .map(error -> error.path("field").asString() + " "
                        + error.path("code").asString())
                .contains(field + " " + code);
        return this;
    }
}
