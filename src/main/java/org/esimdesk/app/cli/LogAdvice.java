package org.esimdesk.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Says why a log cannot be read, with flags that would settle it. */
final class LogAdvice {

    private static final Map<String, String> EXAMPLES = Map.of("zone", "Europe/Oslo", "date", "2026-03-14");
    private static final Pattern TIME = Pattern.compile(".*\\d:\\d\\d.*|\\d{10,}.*");
    private static final Pattern COORDINATE = Pattern.compile("\\D{0,2}\\d{1,3}[.,°].*");

    private LogAdvice() {}

    /** @param excerpt the log's first rows, if it got that far */
    static Phrase on(Refusal refusal, @Nullable LogExcerpt excerpt) {
        if (refusal.errors().isEmpty()) {
            return refusal.phrase();
        }
        FieldError error = refusal.errors().get(0);
        if (!error.choices().isEmpty()) {
            String question = "log-question." + Names.kebab(error.field());
            return withChoices(Messages.ENGLISH.has(question) ? Phrase.of(question) : error.phrase(), error);
        } else if (error.code().equals("columns-missing") && excerpt != null) {
            return Phrase.of(
                    "cli.log-name-columns",
                    error.phrase(),
                    columnFlags((List<?>) error.arguments().get(0), excerpt));
        } else if (EXAMPLES.containsKey(error.field())) {
            return Phrase.of(
                    "cli.log-example", error.phrase(), ReadingText.flag(error.field(), EXAMPLES.get(error.field())));
        }
        String option = error.code().equals("log-json-no-positions") ? "column" : error.field();
        return option.isEmpty()
                ? error.phrase()
                : Phrase.of("cli.log-see-flag", error.phrase(), "--" + Names.kebab(option));
    }

    static Phrase withChoices(Phrase question, FieldError error) {
        return Phrase.of(
                "cli.log-choose",
                question,
                error.choices().stream()
                        .map(choice -> ReadingText.flag(error.field(), choice.value()))
                        .collect(Collectors.joining(" or ")));
    }

    /** For each missing meaning, the first unused column whose cells look like it. */
    private static String columnFlags(List<?> missing, LogExcerpt excerpt) {
        List<Integer> unused = IntStream.range(0, excerpt.columns().size())
                .filter(index -> excerpt.columns().get(index).use() == null)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> flags = new ArrayList<>();
        for (Object meaning : missing) {
            Pattern likely = meaning == LogColumn.TIME ? TIME : COORDINATE;
            Optional<Integer> found = unused.stream()
                    .filter(index -> excerpt.rows().stream()
                            .map(row -> row.cells().get(index))
                            .anyMatch(cell -> likely.matcher(cell).matches()
                                    && (likely.equals(TIME)
                                            || !TIME.matcher(cell).matches())))
                    .findFirst();
            found.ifPresent(unused::remove);
            String heading =
                    found.map(index -> excerpt.columns().get(index).reference()).orElse("HEADING");
            flags.add(ReadingText.flag("column", ((LogColumn) meaning).option() + "=" + heading));
        }
        return String.join(" ", flags);
    }
}
