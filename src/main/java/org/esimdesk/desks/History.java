package org.esimdesk.desks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esimdesk.fields.Change;
import org.esimdesk.fields.Fact;
import org.esimdesk.fields.Field;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamType;
import org.esimdesk.store.Streams;
import org.esimdesk.words.Words;

/** Tells a stream's events in plain sentences, with what each one changed. */
public final class History {

    /**
     * @param details the event's other values
     * @param texts what the party wrote
     */
    public record Entry(
            long version, Stamp stamp, String sentence, List<Fact> details, List<Object> texts, List<Change> changes) {}

    private History() {}

    /** The events with versions above {@code after} and up to {@code until}, the latest first. */
    public static <S> List<Entry> of(Desk<S> desk, String id, long after, long until, Words words) {
        return of(desk, desk.stream(), id, after, until, words);
    }

    private static <S, E> List<Entry> of(
            Desk<S> desk, StreamType<S, E> type, String id, long after, long until, Words words) {
        Streams streams = desk.store.streams();
        S state = after == 0 ? null : streams.at(type, id, after).state();
        List<Entry> entries = new ArrayList<>();
        for (Recorded<E> recorded : streams.events(type, id, after, until)) {
            S next = type.fold().after(state, recorded);
            List<Change> changes = state == null
                    ? List.of()
                    : Change.between(Fact.of(desk.tracked(state)), Fact.of(desk.tracked(next)));
            entries.add(tell("event." + type.storedName(recorded.event().getClass()), recorded, changes, words));
            state = next;
        }
        Collections.reverse(entries);
        return entries;
    }

    public static String sentence(String storedName, Recorded<?> recorded, Words words) {
        return tell("event." + storedName, recorded, List.of(), words).sentence();
    }

    /** An event's message can name {@code actor}, {@code account} and any of the event's own fields. */
    private static Entry tell(String key, Recorded<?> recorded, List<Change> changes, Words words) {
        Map<String, Object> arguments = new HashMap<>();
        arguments.put("actor", recorded.stamp().acting());
        arguments.put("account", recorded.stamp().accountName());
        List<Fact> details = new ArrayList<>();
        List<Object> texts = new ArrayList<>();
        for (Fact fact : Fact.of((Record) recorded.event())) {
            Field field = fact.field();
            if (!fact.groups().isEmpty()) {
                continue;
            }
            if (words.mentions(key, field.name())) {
                arguments.put(field.name(), fact.value());
            } else if (field.prose()) {
                texts.add(fact.value());
            } else if (changes.stream().noneMatch(change -> fact.value().equals(change.after()))) {
                details.add(fact);
            }
        }
        return new Entry(recorded.version(), recorded.stamp(), words.fill(key, arguments), details, texts, changes);
    }
}
