package org.esimdesk.engineering.tracks.report;

import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parsing.Dates;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parsing.Zones;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a log. Each null is left to the file.
 *
 * @param kind what carries the terminals, which sets the speed beyond which a move is a jump
 * @param zone of times that name none, in place of UTC
 * @param date of the first position, in a log that has only times of day
 * @param terminal the name for rows that name none
 * @param now when the log is read; without it, no date is taken for too old or too new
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
        List<NamedColumn> columns,
        @Nullable YearPlace yearPlace,
        @Nullable TimeEpoch epoch,
        @Nullable WeekRollover weekRollover,
        @Nullable CoordinateOrder coordinateOrder,
        @Nullable PlaceCorrection placeCorrection,
        @Nullable AisChoice ais,
        @Nullable Instant now) {

    /** What the user says that a column means. The heading may be its number, as in {@code #3}. */
    public record NamedColumn(LogColumn column, String heading) {}

    public static final ReadingOptions NONE = new ReadingOptions(
            null, null, null, null, null, null, null, null, null, null, List.of(), null, null, null, null, null, null,
            null);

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
            "column",
            "yearPlace",
            "epoch",
            "weekRollover",
            "coordinateOrder",
            "placeCorrection",
            "ais");

    public ReadingOptions at(Instant time) {
        return changed("", "", time);
    }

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
            return changed(option, value, now);
        } catch (Refusal refusal) {
            throw Refusal.invalid(
                    refusal.errors().stream().map(error -> error.within(option)).toList());
        }
    }

    private ReadingOptions changed(String option, String value, @Nullable Instant time) {
        return new ReadingOptions(
                pick(option, "kind", kind, () -> constant(EsimKind.values(), value)),
                pick(option, "dateOrder", dateOrder, () -> constant(DateOrder.values(), value)),
                pick(option, "altitudeUnit", altitudeUnit, () -> unit(LogColumn.ALTITUDE, value)),
                pick(option, "frequencyUnit", frequencyUnit, () -> unit(LogColumn.FREQUENCY, value)),
                pick(option, "powerUnit", powerUnit, () -> unit(LogColumn.POWER, value)),
                pick(option, "decimalSign", decimalSign, () -> constant(DecimalSign.values(), value)),
                pick(option, "zone", zone, () -> Zones.read(value)),
                pick(option, "encoding", encoding, () -> charset(value).name()),
                pick(option, "date", date, () -> Dates.read(value)),
                pick(option, "terminal", terminal, value::strip),
                option.equals("column") ? withColumn(column(value)) : columns,
                pick(option, "yearPlace", yearPlace, () -> constant(YearPlace.values(), value)),
                pick(option, "epoch", epoch, () -> constant(TimeEpoch.values(), value)),
                pick(option, "weekRollover", weekRollover, () -> constant(WeekRollover.values(), value)),
                pick(option, "coordinateOrder", coordinateOrder, () -> constant(CoordinateOrder.values(), value)),
                pick(option, "placeCorrection", placeCorrection, () -> constant(PlaceCorrection.values(), value)),
                pick(option, "ais", ais, () -> constant(AisChoice.values(), value)),
                time);
    }

    private static <T> @Nullable T pick(String option, String name, @Nullable T before, Supplier<T> given) {
        return option.equals(name) ? given.get() : before;
    }

    /** A later choice for a column replaces an earlier one. */
    private List<NamedColumn> withColumn(NamedColumn named) {
        String key = ColumnNames.choiceKey(named.heading);
        return Stream.concat(
                        columns.stream()
                                .filter(other ->
                                        !ColumnNames.choiceKey(other.heading).equals(key)),
                        Stream.of(named))
                .toList();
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
        boolean terminal = TypedText.identifierKey(parts[0]).equals(LogColumn.ID.option());
        return new NamedColumn(terminal ? LogColumn.ID : constant(LogColumn.values(), parts[0]), parts[1].strip());
    }

    private static LogUnit unit(LogColumn column, String value) {
        return LogUnit.spelled(column, TypedText.identifierKey(value))
                .orElseGet(() -> constant(LogUnit.of(column), value));
    }

    private static <E extends Enum<E>> E constant(E[] constants, String value) {
        return constant(List.of(constants), value);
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
