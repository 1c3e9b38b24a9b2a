package org.esimdesk.eventstore.log;

import org.esimdesk.eventstore.events.StreamType;

/** Names one stream. An id that a user typed may belong to a stream of another type, so the type is part of it. */
record StreamKey(String type, String id) {
    static StreamKey of(StreamType<?, ?> type, String id) {
        return new StreamKey(type.name(), id);
    }
}
