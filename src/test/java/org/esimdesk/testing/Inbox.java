package org.esimdesk.testing;

import java.util.List;
import java.util.stream.Stream;

/** What an account has been told, through the API. */
public record Inbox(Member reader) {
    /** The lines of each notice that leads to a record, the latest notice first. */
    public List<List<String>> about(ApiRecord record) {
        return reader.api()
                .get("/notices?limit=200")
                .expect(200)
                .json()
                .path("items")
                .valueStream()
                .map(item -> Stream.concat(Stream.of(item), item.path("also").valueStream())
                        .toList())
                .filter(lines -> lines.stream()
                        .anyMatch(line -> line.path("link").asString().equals(record.path())))
                .map(lines ->
                        lines.stream().map(line -> line.path("text").asString()).toList())
                .toList();
    }

    /** The latest notice about a record, or nothing. */
    public String latest(ApiRecord record) {
        return about(record).stream()
                .findFirst()
                .map(lines -> String.join("\n", lines))
                .orElse("");
    }
}
