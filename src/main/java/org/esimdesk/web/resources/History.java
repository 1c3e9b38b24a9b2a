package org.esimdesk.web.resources;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.eventstore.log.EventStreams;
import org.esimdesk.shared.fields.Change;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.i18n.Messages;

/** Tells a stream's events in plain sentences, with what each one changed. */
public final class History {

    /**
     * @param details the event's other values
     * @param texts what the party wrote
     */
    public record HistoryEntry(
            long version,
            EventMetadata metadata,
            String sentence,
            List<Fact> details,
            List<Object> texts,
            List<Change> changes) {}

    private History() {}

    /** The events with versions above {@code after} and up to {@code until}, the latest first. */
    public static <S> List<HistoryEntry> of(
            Resource<S> resource, String id, long after, long until, Messages messages) {
        return of(resource, resource.stream(), id, after, until, messages);
    }

    private static <S, E> List<HistoryEntry> of(
            Resource<S> resource, StreamType<S, E> type, String id, long after, long until, Messages messages) {
        EventStreams streams = resource.store.streams();
        S state = after == 0 ? null : streams.at(type, id, after).state();
        List<HistoryEntry> entries = new ArrayList<>();
        for (RecordedEvent<E> recorded : streams.events(type, id, after, until)) {
            S next = type.fold().after(state, recorded);
            List<Change> changes = state == null
                    ? List.of()
                    : Change.between(Fact.of(resource.tracked(state)), Fact.of(resource.tracked(next)));
            entries.add(tell("event." + type.storedName(recorded.event().getClass()), recorded, changes, messages));
            state = next;
        }
        Collections.reverse(entries);
        return entries;
    }

    public static String sentence(String storedName, RecordedEvent<?> recorded, Messages messages) {
        return tell("event." + storedName, recorded, List.of(), messages).sentence();
    }

    /** An event's message can name {@code actor}, {@code account} and any of the event's own fields. */
    private static HistoryEntry tell(String key, RecordedEvent<?> recorded, List<Change> changes, Messages messages) {
        Map<String, Object> arguments = new HashMap<>();
        arguments.put("actor", recorded.metadata().acting());
        arguments.put("account", recorded.metadata().accountName());
        List<Fact> details = new ArrayList<>();
        List<Object> texts = new ArrayList<>();
        for (Fact fact : Fact.of((Record) recorded.event())) {
            Field field = fact.field();
            if (!fact.groups().isEmpty()) {
                continue;
            }
            if (messages.mentions(key, field.name())) {
                arguments.put(field.name(), fact.value());
            } else if (field.prose()) {
                texts.add(fact.value());
            } else if (changes.stream().noneMatch(change -> fact.value().equals(change.after()))) {
                details.add(fact);
            }
        }
        return new HistoryEntry(
                recorded.version(), recorded.metadata(), messages.fill(key, arguments), details, texts, changes);
    }
}
