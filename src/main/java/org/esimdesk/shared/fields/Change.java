package org.esimdesk.shared.fields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fact that differs between two states of a record. */
public record Change(
        List<Object> place,
        @Nullable Object before,
        @Nullable Object after) {

    public static List<Change> between(List<Fact> before, List<Fact> after) {
        Map<List<Object>, Object> old = new LinkedHashMap<>();
        before.forEach(fact -> old.put(fact.place(), fact.value()));
        List<Change> changes = new ArrayList<>();
        for (Fact fact : after) {
            Object was = old.remove(fact.place());
            if (!fact.value().equals(was)) {
                changes.add(new Change(fact.place(), was, fact.value()));
            }
        }
        old.forEach((place, was) -> changes.add(new Change(place, was, null)));
        return changes;
    }
}
