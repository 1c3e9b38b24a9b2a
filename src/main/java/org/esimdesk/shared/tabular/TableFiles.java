package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The short ways to read a tabular file. {@link TableSources} and {@link Table} give full control. */
public final class TableFiles {

    /** Reads the rows of one table. */
    @FunctionalInterface
    public interface Visitor<C> {
        void visit(Table<C> table) throws IOException;
    }

    private TableFiles() {}

    /** Visits each text or sheet that has the required columns, and returns the names of the others. */
    public static <C> List<String> read(Path file, ColumnNames<C> names, List<C> required, Visitor<C> visitor) {
        List<String> skipped = new ArrayList<>();
        Function<Set<C>, List<C>> missing = found ->
                required.stream().filter(column -> !found.contains(column)).toList();
        TableSources.each(
                file,
                names.hints(null),
                share -> {},
                source -> visitor.visit(Table.in(source, names, missing)),
                skipped::add);
        return skipped;
    }

    /**
     * A small table as it would be pasted: a text as it is, a sheet with tabs between its cells. Of several, it is the
     * first that has a line of figures.
     *
     * @param most it stops soon after this many characters
     */
    public static String text(InputStream content, int most) throws IOException {
        List<String> texts = new ArrayList<>();
        try (SpooledFile file = new SpooledFile(content)) {
            TableSources.SourceVisitor keepBest = source -> {
                if (texts.isEmpty() || !hasFigures(texts.get(0))) {
                    String text = text(source, most);
                    texts.clear();
                    texts.add(text);
                }
            };
            TableSources.each(file.path(), TextHints.NONE, share -> {}, keepBest, name -> {});
        }
        return texts.get(0);
    }

    /** A text that is no table, in whatever encoding it has, and without its byte-order mark. */
    public static Reader decode(InputStream content) throws IOException {
        PushbackReader text = new PushbackReader(new DecodingReader(content, TextHints.NONE));
        int first = text.read();
        if (first >= 0 && first != 0xFEFF) {
            text.unread(first);
        }
        return text;
    }

    private static boolean hasFigures(String text) {
        return text.lines()
                .anyMatch(line -> line.matches("[\\s\"'+−-]*+\\p{Nd}[^\\t,; ]*+[\\t,; ][\\s\"'+−-]*+\\p{Nd}.*"));
    }

    private static String text(TableSource source, int most) throws IOException {
        StringBuilder text = new StringBuilder();
        if (source instanceof TextSource plain) {
            char[] piece = new char[8_192];
            for (int count = 0;
                    count >= 0 && text.length() <= most;
                    count = plain.reader().read(piece)) {
                text.append(piece, 0, count);
            }
            return text.toString();
        }
        Rows rows = source.rows(cells -> 0);
        long line = 1;
        while (text.length() <= most && rows.next()) {
            // Empty rows are kept, so that a complaint names the row that the spreadsheet shows.
            text.append("\n".repeat((int) Math.min(most, rows.row().line() - line)));
            text.append(String.join("\t", rows.row().texts()).replaceAll("[\\r\\n]", " "));
            line = rows.row().line();
        }
        return text.toString();
    }
}
