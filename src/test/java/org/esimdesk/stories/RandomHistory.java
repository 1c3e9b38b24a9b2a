package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.web.resources.Resource;

/** Seeded acts through the API: any member tries any action that a record offers it, with likely values. */
final class RandomHistory {
    private final Portal portal;
    private final Random random;
    private final Cast cast;
    private final ApiRecord report;

    /** Each record, with a reader who never loses sight of it. */
    final Map<ApiRecord, Member> records = new LinkedHashMap<>();

    RandomHistory(Portal portal, long seed) {
        this.portal = portal;
        random = new Random(seed);
        cast = new Cast(portal);
        report = cast.report();
        records.put(report, cast.affected);
        Stream.of(
                        cast.ship,
                        cast.authorization,
                        cast.network,
                        new ApiRecord(
                                "contact-points",
                                cast.network.seenBy(cast.notifying).text("/permanentContacts/0/id")))
                .forEach(record -> records.put(record, cast.notifying));
    }

    /** Returns whether the act was accepted. */
    boolean act() {
        ApiRecord record = random.nextInt(3) > 0 ? report : any(List.copyOf(records.keySet()));
        Member member = any(List.of(cast.affected, cast.authorizing, cast.notifying, cast.operator));
        List<String> offered = member.api().get(record.path()).each("/actions", "");
        if (offered.isEmpty()) {
            return false;
        }
        String name = any(offered);
        Resource<?> resource = portal.beans(Resource.class).stream()
                .filter(any -> any.name().equals(record.resource()))
                .findFirst()
                .orElseThrow();
        Map<String, Object> input = new HashMap<>();
        resource.actions().stream()
                .filter(action -> action.name().equals(name))
                .forEach(action -> fill(action.input(), input));
        Reply reply = member.api().post(record.path() + "/" + name, input);
        assertThat(reply.status()).as("%s %s", name, input).isLessThan(500);
        return reply.status() == 200;
    }

    private void fill(Class<?> form, Map<String, Object> input) {
        for (Field field : Field.of(form)) {
            if (field.inline()) {
                fill(field.type(), input);
            } else if (field.required() || random.nextBoolean()) {
                value(field.name(), form).ifPresent(value -> input.put(field.name(), value));
            }
        }
    }

    private Optional<Object> value(String field, Class<?> form) {
        return Optional.ofNullable(
                switch (field) {
                    case "text", "reason", "title", "conditions", "stationType", "ncmc", "office" ->
                        "Text " + random.nextInt(1_000);
                    case "administration", "to" -> any(List.of("EST", "LVA", "LTU", "URG"));
                    case "role" -> any(List.of("authorizing", "notifying"));
                    case "kind" ->
                        form.getSimpleName().equals("TakeMeasure")
                                ? any(List.of("reduce-power", "disable-transmission", "suspend-authorization"))
                                : null;
                    case "request" -> "Q" + random.nextInt(1, 3);
                    case "measure" -> "M" + random.nextInt(1, 3);
                    case "outcome" -> any(List.of("eliminated", "ceased"));
                    case "harmful", "private" -> random.nextBoolean();
                    case "file" -> Samples.file("trace.txt", "Level " + random.nextInt());
                    default -> null;
                });
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
