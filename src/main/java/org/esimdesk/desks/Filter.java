package org.esimdesk.desks;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.esimdesk.fields.Names;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Administrations;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Condition;

/**
 * A query parameter that narrows a list.
 *
 * @param choices the values that it takes; none if it takes any text
 */
public record Filter(String name, List<Choice> choices, BiFunction<Actor, String, Condition> condition) {

    /** On the column of the same name. */
    public static Filter among(String name, Enum<?>... constants) {
        return new Filter(name, choices(constants), (actor, value) -> Condition.where("v." + name + " = ?", value));
    }

    public static Filter party(String name, String column) {
        return new Filter(
                name,
                List.of(),
                (actor, value) -> Condition.where(
                        column + " = ?",
                        Administrations.find(value).orElseThrow(() -> Refusal.invalid(name, "unknown-party", value))));
    }

    public static List<Choice> choices(Enum<?>... constants) {
        return Arrays.stream(constants)
                .map(constant -> new Choice(Names.kebab(constant), constant))
                .toList();
    }

    Condition apply(Actor actor, String value) {
        List<String> values = choices.stream().map(Choice::value).toList();
        if (!values.isEmpty() && !values.contains(value)) {
            throw Refusal.invalid(name, "not-one-of", String.join(", ", values));
        }
        return condition.apply(actor, value);
    }
}
