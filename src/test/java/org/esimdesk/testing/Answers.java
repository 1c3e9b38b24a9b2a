package org.esimdesk.testing;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Compares JSON as a program does that ignores the fields it does not know. */
public final class Answers {
    private Answers() {}

    /** Each value of {@code expected} that {@code actual} lacks or has otherwise. */
    public static Stream<String> lost(String place, JsonNode expected, JsonNode actual) {
        if (expected.isObject()) {
            return expected.propertyStream()
                    .flatMap(
                            field -> lost(place + "/" + field.getKey(), field.getValue(), actual.path(field.getKey())));
        }
        if (expected.isArray() && expected.size() == actual.size()) {
            return IntStream.range(0, expected.size())
                    .boxed()
                    .flatMap(at -> lost(place + "/" + at, expected.get(at), actual.path(at)));
        }
        return expected.equals(actual)
                ? Stream.empty()
                : Stream.of(place + " should be " + expected + " and is " + actual);
    }
}
