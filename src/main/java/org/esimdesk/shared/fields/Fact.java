package org.esimdesk.shared.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One value of a record, for showing.
 *
 * @param groups the fields and row numbers that lead to it, outermost first
 */
public record Fact(List<Object> groups, Field field, Object value) {

    /** A record's values in order, without what is empty or unticked. */
    public static List<Fact> of(Record record) {
        List<Fact> facts = new ArrayList<>();
        collect(List.of(), record, facts);
        return facts;
    }

    private static void collect(List<Object> groups, Object record, List<Fact> facts) {
        for (Field field : Field.of(record.getClass())) {
            List<?> values = field.internal() ? List.of() : field.valuesIn(record);
            if (field.shownWhole()) {
                if (!values.isEmpty() && !values.get(0).equals(false)) {
                    facts.add(new Fact(groups, field, field.list() ? values : values.get(0)));
                }
                continue;
            }
            for (int i = 0; i < values.size(); i++) {
                List<Object> inner = new ArrayList<>(groups);
                if (!field.inline()) {
                    inner.add(field);
                }
                if (field.list()) {
                    inner.add(i + 1);
                }
                collect(inner, values.get(i), facts);
            }
        }
    }

    /** The groups and the field: what tells this fact from the record's others. */
    public List<Object> place() {
        return Stream.concat(groups.stream(), Stream.of(field)).toList();
    }
}
