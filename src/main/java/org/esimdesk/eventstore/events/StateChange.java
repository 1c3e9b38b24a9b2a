package org.esimdesk.eventstore.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one command did to one aggregate. An {@code @EventHandler} that takes it is called once for the command, with
 * its last event. In a rebuild, a whole stream is one change.
 *
 * @param before absent if these are the stream's first events
 * @param metadata the command's
 */
public record StateChange<S>(
        StreamType<S, ?> type,
        String id,
        @Nullable S before,
        S after,
        List<? extends RecordedEvent<?>> events,
        EventMetadata metadata) {
    public boolean includes(Class<?> event) {
        return events.stream().anyMatch(recorded -> event.isInstance(recorded.event()));
    }
}
