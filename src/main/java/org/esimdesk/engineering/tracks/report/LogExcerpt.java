package org.esimdesk.engineering.tracks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.tabular.Row;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a log as they are written, cut to a size that a page can show.
 *
 * @param columns empty unless the log is a table or JSON; each row then has one cell, the text of its line
 * @param fingerprint the same for tables with the same headings, and otherwise empty
 */
public record LogExcerpt(List<ExcerptColumn> columns, List<WrittenRow> rows, String fingerprint) {

    private static final int MOST_COLUMNS = 60;
    private static final int CELL_CHARACTERS = 60;
    private static final int LINE_CHARACTERS = 200;

    /**
     * @param reference what names it in the option {@code column}
     * @param use null if it was passed over
     */
    public record ExcerptColumn(
            String heading, String reference, @Nullable LogColumn use) {}

    public record WrittenRow(long line, List<String> cells) {}

    /** @param uses by the columns' indexes */
    public static LogExcerpt ofTable(List<String> header, Map<Integer, LogColumn> uses, List<Row> rows) {
        List<Integer> shown = IntStream.range(0, header.size())
                .filter(index -> index < MOST_COLUMNS || uses.containsKey(index))
                .boxed()
                .toList();
        String headings = header.stream().map(TypedText::searchKey).collect(Collectors.joining("\n"));
        return new LogExcerpt(
                shown.stream()
                        .map(index -> new ExcerptColumn(
                                printable(header.get(index), CELL_CHARACTERS),
                                ColumnNames.reference(header, index),
                                uses.get(index)))
                        .toList(),
                rows.stream()
                        .limit(LogLimits.SHOWN_ROWS)
                        .map(row -> new WrittenRow(
                                row.line(),
                                shown.stream()
                                        .map(index -> printable(row.text(index), CELL_CHARACTERS))
                                        .toList()))
                        .toList(),
                headings.isBlank()
                        ? ""
                        : UUID.nameUUIDFromBytes(headings.getBytes(UTF_8)).toString());
    }

    /** Those of the lines that lie within the start of the text. */
    public static LogExcerpt ofLines(String start, LongStream lines) {
        List<String> texts = start.lines().toList();
        return new LogExcerpt(
                List.of(),
                lines.filter(line -> line >= 1 && line <= texts.size())
                        .distinct()
                        .limit(LogLimits.SHOWN_ROWS)
                        .mapToObj(line ->
                                new WrittenRow(line, List.of(printable(texts.get((int) line - 1), LINE_CHARACTERS))))
                        .toList(),
                "");
    }

    /** Text from a stranger's file, safe for a terminal window, and cut after so many characters. */
    public static String printable(String text, int most) {
        int end =
                text.length() <= most ? text.length() : (Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most);
        return text.substring(0, end)
                        .replaceAll("\\s", " ")
                        .replaceAll("[\\p{Cc}\\p{Cf}]", "")
                        .strip()
                + (end < text.length() ? "…" : "");
    }
}
