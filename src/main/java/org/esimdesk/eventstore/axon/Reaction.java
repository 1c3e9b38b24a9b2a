package org.esimdesk.eventstore.axon;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StreamType;
import org.jspecify.annotations.Nullable;

/**
 * Something that follows from a command beyond its own stream and views, such as a notice. It runs in the command's
 * transaction, and never in a replay or a rebuild.
 */
public interface Reaction<S> {
    StreamType<S, ?> stream();

    void react(@Nullable S before, S after, EventMetadata metadata);
}
