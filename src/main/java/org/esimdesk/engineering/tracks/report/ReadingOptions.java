package org.esimdesk.engineering.tracks.report;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parsing.Dates;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parsing.Zones;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a log. Each null is left to the file.
 *
 * @param kind what carries the terminals, which sets the speed beyond which a move is a jump
 * @param zone of times that name none, in place of UTC
 * @param date of the first position in an NMEA log whose sentences have none
 * @param terminal the name for rows that name none
 */
public record ReadingOptions(
        @Nullable EsimKind kind,
        @Nullable DateOrder dateOrder,
        @Nullable LogUnit altitudeUnit,
        @Nullable LogUnit frequencyUnit,
        @Nullable LogUnit powerUnit,
        @Nullable DecimalSign decimalSign,
        @Nullable ZoneId zone,
        @Nullable String encoding,
        @Nullable LocalDate date,
        @Nullable String terminal,
        List<NamedColumn> columns) {

    /** A column under a heading that the reader does not know. */
    public record NamedColumn(LogColumn column, String heading) {}

    public static final ReadingOptions NONE =
            new ReadingOptions(null, null, null, null, null, null, null, null, null, null, List.of());

    private static final Set<String> NAMES = Set.of(
            "kind",
            "dateOrder",
            "altitudeUnit",
            "frequencyUnit",
            "powerUnit",
            "decimalSign",
            "zone",
            "encoding",
            "date",
            "terminal",
            "column");

    public ReadingOptions withKind(EsimKind carrier) {
        return with("kind", Names.kebab(carrier));
    }

    /**
     * Sets an option from text, such as the field and a choice of an ambiguity.
     *
     * @param option a component's name; or {@code column}, with a value such as {@code latitude=Breite}
     */
    public ReadingOptions with(String option, String value) {
        if (!NAMES.contains(option)) {
            throw Refusal.invalid(option, "unknown-field");
        }
        try {
            return new ReadingOptions(
                    option.equals("kind") ? constant(List.of(EsimKind.values()), value) : kind,
                    option.equals("dateOrder") ? constant(List.of(DateOrder.values()), value) : dateOrder,
                    option.equals("altitudeUnit") ? unit(LogColumn.ALTITUDE, value) : altitudeUnit,
                    option.equals("frequencyUnit") ? unit(LogColumn.FREQUENCY, value) : frequencyUnit,
                    option.equals("powerUnit") ? unit(LogColumn.POWER, value) : powerUnit,
                    option.equals("decimalSign") ? constant(List.of(DecimalSign.values()), value) : decimalSign,
                    option.equals("zone") ? Zones.read(value) : zone,
                    option.equals("encoding") ? charset(value).name() : encoding,
                    option.equals("date") ? Dates.read(value) : date,
                    option.equals("terminal") ? value.strip() : terminal,
                    option.equals("column")
                            ? Stream.concat(columns.stream(), Stream.of(column(value)))
                                    .toList()
                            : columns);
        } catch (Refusal refusal) {
            throw Refusal.invalid(
                    refusal.errors().stream().map(error -> error.within(option)).toList());
        }
    }

    /** The refusal that asks for an option. */
    public static Refusal question(String option, List<? extends Enum<?>> answers) {
        return Refusal.ambiguous(
                option,
                answers.stream()
                        .map(answer -> new Choice(Names.kebab(answer), answer))
                        .toList());
    }

    public static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw Refusal.unreadable("log-not-an-encoding");
        }
    }

    private static NamedColumn column(String value) {
        String[] parts = value.split("=", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw Refusal.unreadable("log-not-a-column");
        }
        return new NamedColumn(constant(List.of(LogColumn.values()), parts[0]), parts[1].strip());
    }

    private static LogUnit unit(LogColumn column, String value) {
        return LogUnit.spelled(column, TypedText.identifierKey(value))
                .orElseGet(() -> constant(LogUnit.of(column), value));
    }

    private static <E extends Enum<E>> E constant(List<E> constants, String value) {
        return constants.stream()
                .filter(constant -> TypedText.identifierKey(constant.name()).equals(TypedText.identifierKey(value)))
                .findFirst()
                .orElseThrow(() -> Refusal.unreadable(
                        "log-not-an-option",
                        constants.stream()
                                .map(constant -> Names.kebab(constant))
                                .toList()));
    }
}
