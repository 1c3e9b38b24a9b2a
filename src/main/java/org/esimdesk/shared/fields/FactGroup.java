package org.esimdesk.shared.fields;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The facts that a page shows under one heading.
 *
 * @param heading the fields and row numbers that lead to them; empty for a record's own
 */
public record FactGroup(List<Object> heading, List<Fact> facts) {
    /** The record's own facts come first, so that none stands under a heading that is not its own. */
    public static List<FactGroup> of(List<Fact> facts) {
        return facts.stream()
                .sorted(Comparator.comparing(fact -> !fact.groups().isEmpty()))
                .collect(Collectors.groupingBy(Fact::groups, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new FactGroup(group.getKey(), group.getValue()))
                .toList();
    }
}
