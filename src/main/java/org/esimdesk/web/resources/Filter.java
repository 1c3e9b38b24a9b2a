package org.esimdesk.web.resources;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parsing.Dates;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;

/**
 * A query parameter that narrows a list.
 *
 * @param choices the values that it takes; none if it takes any text
 */
public record Filter(String name, List<Choice> choices, BiFunction<Actor, String, Condition> condition, Look look) {

    /**
     * How the list's form shows it.
     *
     * @param input the type of its input, if it offers nothing to pick
     */
    public record Look(boolean folded, String input, Function<Actor, List<Choice>> offered) {}

    public Filter(String name, List<Choice> choices, BiFunction<Actor, String, Condition> condition) {
        this(name, choices, condition, new Look(false, "text", actor -> choices));
    }

    /** On a day, which begins and ends in the actor's time zone. */
    public static Filter day(String name, BiFunction<ZoneId, LocalDate, Condition> condition) {
        return new Filter(
                name,
                List.of(),
                (actor, value) -> condition.apply(actor.zone(), readDay(name, value)),
                new Look(false, "date", actor -> List.of()));
    }

    /** A rarer one, which the form keeps folded away until it is used. */
    public Filter folded() {
        return new Filter(name, choices, condition, new Look(true, look.input, look.offered));
    }

    public Filter offering(Function<Actor, List<Choice>> offered) {
        return new Filter(name, choices, condition, new Look(look.folded, look.input, offered));
    }

    /** What the form lets an actor pick. A value that came by a link stays among them. */
    public List<Choice> options(Actor actor, String chosen) {
        List<Choice> offered = look.offered.apply(actor);
        return offered.isEmpty()
                        || chosen.isEmpty()
                        || offered.stream().anyMatch(choice -> choice.value().equals(chosen))
                ? offered
                : Stream.concat(offered.stream(), Stream.of(new Choice(chosen, chosen)))
                        .toList();
    }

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

    private static LocalDate readDay(String name, String value) {
        try {
            return Dates.read(value);
        } catch (Refusal unreadable) {
            throw Refusal.invalid(name, "bad-day");
        }
    }
}
