package org.esimdesk.eventstore.views;

import java.util.List;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;

/** View rows that are drawn from every kind of stream alike. A command and a rebuild write the same ones. */
public interface Digest {

    /** Rows that an event adds for good. Another event of its stream may give the same row, which is kept once. */
    List<Record> ofEvent(RecordedEvent<?> recorded);

    /** Rows that follow from a stream's own view rows, and change with them. */
    List<Record> ofRows(StreamType<?, ?> type, String id, List<Record> rows);
}
