package org.esimdesk.engineering.tracks.report;

import java.util.List;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Phrase;

/**
 * Something about a reading that does not make sense. While a log has one, none of its tracks is called clear.
 *
 * @param count of the rows or terminals that it is about
 * @param example a value from the log, or empty
 * @param answers each is an option that would settle it
 */
public record ReadingWarning(Doubt doubt, long count, String example, List<OptionAnswer> answers) {

    public enum Doubt {
        SHIP_INLAND,
        VEHICLE_AT_SEA,
        WHOLE_DEGREES,
        ONE_ROW_EACH,
        ROUNDED_NAMES,
        MOST_SET_ASIDE,
        MANY_JUMPS,
        OLD_DATES,
        FUTURE_DATES,
        ROUGH_TIMES,
        FLIGHT_AS_SHIP,
        SHIP_AS_FLIGHT,
        TOO_HIGH,
        TOO_LOW,
        OTHER_BAND,
        WEAK_POWER,
        UNCLEAR_SCALE,
        SHORE_RECEIVER
    }

    /** What to give {@link ReadingOptions#with}. */
    public record OptionAnswer(String option, String value) {

        public static OptionAnswer of(String option, Enum<?> value) {
            return new OptionAnswer(option, Names.kebab(value));
        }

        public Phrase label() {
            String choices = switch (option) {
                case "kind" -> "log-answer.kind";
                case "ais" -> "ais-choice";
                default -> Names.kebab(option);
            };
            return Phrase.of(choices + "." + value);
        }
    }

    public static ReadingWarning of(Doubt doubt, long count, String example, OptionAnswer... answers) {
        return new ReadingWarning(doubt, count, example, List.of(answers));
    }

    public Phrase phrase() {
        return Phrase.of("log-warning." + Names.kebab(doubt), count, example);
    }
}
