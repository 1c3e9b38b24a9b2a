package org.esimdesk.monitoring.positionlogs;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.engineering.tracks.report.FileReading;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.report.ReadingOptions;
import org.esimdesk.engineering.tracks.report.ReadingReport;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.tabular.ColumnNames;
import org.jspecify.annotations.Nullable;

/** What the forms on a log's page send to {@code read-again}: the present instructions, with some of them changed. */
record ReadingForm(
        ReadingInstructions instructions, @Nullable ReadingReport reading) {

    public record CarriedField(String name, String value) {}

    /** @param choices empty for a field that is typed */
    public record ShownField(String name, String value, List<Choice> choices) {}

    /** So that a double click has one effect. */
    public String oneTimeKey() {
        return Ids.next();
    }

    /** The instructions with one answer. That for a column is added, and overrules an earlier one for the same column. */
    public List<CarriedField> answering(String option, String value) {
        List<CarriedField> fields = carried(name -> option.equals("column") || !name.equals(option));
        return Stream.concat(fields.stream(), Stream.of(new CarriedField(option, value)))
                .toList();
    }

    /** The instructions for which the form of choices has no control. */
    public List<CarriedField> hidden(@Nullable LogExcerpt excerpt, String asked) {
        Set<String> shown = shown(asked).stream().map(ShownField::name).collect(Collectors.toSet());
        boolean table = excerpt != null && !excerpt.columns().isEmpty();
        return carried(name -> !shown.contains(name) && !(table && name.equals("column")));
    }

    /** The choices that this reading has used, and the one that it asks for. */
    public List<ShownField> shown(String asked) {
        FormData given = FormData.of(instructions, InputFormat.PROGRAM);
        List<FileReading> files = reading == null ? List.of() : reading.files();
        Map<String, List<? extends Enum<?>>> fields = new LinkedHashMap<>();
        if (files.stream().anyMatch(file -> file.dateOrder() != null)) {
            fields.put("dateOrder", List.of(DateOrder.values()));
        }
        boolean assumed = files.stream().anyMatch(file -> file.has(FileReading.LogNote.TIMES_TAKEN_AS_UTC));
        if (assumed || instructions.zone() != null || asked.equals("zone")) {
            fields.put("zone", List.of());
        }
        if (instructions.date() != null || asked.equals("date")) {
            fields.put("date", List.of());
        }
        for (LogColumn measure : List.of(LogColumn.ALTITUDE, LogColumn.FREQUENCY, LogColumn.POWER)) {
            String name = Names.kebab(measure) + "Unit";
            boolean byLayout = measure == LogColumn.ALTITUDE
                    && files.stream().anyMatch(file -> file.layout().altitudeUnit() != null);
            if (byLayout || !given.text(name).isEmpty()) {
                fields.put(name, LogUnit.of(measure));
            }
        }
        return fields.entrySet().stream()
                .map(field -> new ShownField(
                        field.getKey(),
                        given.text(field.getKey()),
                        field.getValue().stream()
                                .map(value -> new Choice(Names.kebab(value), value))
                                .toList()))
                .toList();
    }

    /** What a column can be taken for. Unless the user has chosen, the first entry is the reader's choice, and sends nothing. */
    public ShownField column(LogExcerpt.ExcerptColumn column, int number) {
        Set<String> keys = Set.copyOf(List.of(ColumnNames.choiceKey(column.reference()), "#" + number));
        LogColumn chosen = instructions.options().columns().stream()
                .filter(named -> keys.contains(ColumnNames.choiceKey(named.heading())))
                .map(ReadingOptions.NamedColumn::column)
                .reduce((earlier, later) -> later)
                .orElse(null);
        LogColumn found = requireNonNullElse(column.use(), LogColumn.UNUSED);
        Function<LogColumn, String> value = meaning -> meaning.option() + "=" + column.reference();
        Stream<Choice> meanings =
                Arrays.stream(LogColumn.values()).map(meaning -> new Choice(value.apply(meaning), meaning));
        Choice automatic = new Choice(
                "",
                chosen == null ? Phrase.of("position-logs.as-found", found) : Phrase.of("position-logs.by-the-file"));
        return new ShownField(
                "column",
                chosen == null ? "" : value.apply(chosen),
                Stream.concat(Stream.of(automatic), meanings).toList());
    }

    private List<CarriedField> carried(Predicate<String> wanted) {
        FormData given = FormData.of(instructions, InputFormat.PROGRAM);
        return given.names().stream()
                .filter(wanted)
                .flatMap(name -> given.texts(name).stream().map(value -> new CarriedField(name, value)))
                .toList();
    }
}
