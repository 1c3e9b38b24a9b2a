package org.esimdesk.users.notifications;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.eventstore.events.Json;
import tools.jackson.databind.JsonNode;

/**
 * One row of an inbox: all that one act, or one reminder, tells a party.
 *
 * @param parts the one that says most comes first
 */
record StoredNotice(List<Notice> parts) {
    /** What has happened goes before the duties that follow from it, and the history's sentences go last. */
    static StoredNotice of(List<Notice> parts) {
        return new StoredNotice(parts.stream()
                .distinct()
                .sorted(Comparator.comparing(notice -> switch (notice.kind()) {
                    case CHANGE -> 2;
                    case DUTY_ARISES -> 1;
                    default -> 0;
                }))
                .toList());
    }

    /** Format 1 stored a single notice in each row. */
    static StoredNotice read(String json) {
        JsonNode tree = Json.MAPPER.readTree(json);
        return tree.has("parts")
                ? Json.MAPPER.treeToValue(tree, StoredNotice.class)
                : of(List.of(Json.MAPPER.treeToValue(tree, Notice.class)));
    }
}
