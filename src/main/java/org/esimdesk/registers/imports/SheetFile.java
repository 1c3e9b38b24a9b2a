package org.esimdesk.registers.imports;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.tabular.Table;
import org.esimdesk.shared.tabular.TableSources;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.web.export.ResourceExport;
import org.jspecify.annotations.Nullable;

/** Reads an uploaded file's rows, under headings in any of the portal's languages or by the fields' names. */
final class SheetFile {
    static final int MOST_ROWS = ResourceExport.MOST_ROWS;
    private static final int MOST_IGNORED = 50;

    /** No writing has so many (Unicode Annex 15), and normalizing them takes quadratic time. */
    private static final Pattern ENDLESS_MARKS = Pattern.compile("\\p{M}{31}");

    private final List<SheetColumn> columns;
    private final Map<String, List<String>> names = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private int rows;

    SheetFile(List<SheetColumn> columns) {
        this.columns = columns;
        columns.forEach(
                column -> name(column.path(), column.label(), column.field().name()));
        name(SheetRow.ID, "sheets.id", SheetRow.ID);
        name(SheetRow.STATUS, "field.status", SheetRow.STATUS);
        name(SheetRow.KEPT_BY, "sheets.kept-by", SheetRow.KEPT_BY);
    }

    /** The headings and sheets that were passed over. */
    List<String> ignored() {
        return List.copyOf(ignored);
    }

    /** Returns the number of rows. */
    int read(Path file, @Nullable Charset encoding, Consumer<SheetRow> each) {
        rows = 0;
        ColumnNames<String> known = ColumnNames.of(names, List.of());
        TableSources.each(
                file,
                known.hints(encoding),
                share -> {},
                source -> read(Table.in(source, known, this::missing), each),
                this::ignore);
        if (rows == 0) {
            throw Refusal.unreadable("no-rows");
        }
        return rows;
    }

    private void read(Table<String> table, Consumer<SheetRow> each) throws IOException {
        Map<String, Integer> places = new HashMap<>();
        for (String column : names.keySet()) {
            List<ColumnHeading<String>> found = table.headings(column);
            if (found.size() > 1) {
                throw Refusal.unreadable(
                        "column-twice", found.get(0).text(), found.get(1).text());
            }
            found.forEach(heading -> places.put(column, heading.index()));
        }
        IntStream.range(0, table.header().size())
                .filter(index -> !places.containsValue(index))
                .forEach(index -> ignore(table.header().get(index)));
        while (table.next()) {
            if (table.row().texts().equals(table.header())) {
                continue;
            }
            if (++rows > MOST_ROWS) {
                throw Refusal.unreadable("too-many-rows", MOST_ROWS);
            }
            Map<String, String> cells = new HashMap<>();
            places.forEach((column, index) -> cells.put(column, tidy(table.row().text(index))));
            each.accept(new SheetRow(table.name(), table.row().line(), cells, table.rowOverflows()));
        }
    }

    /** Some programs save an accent apart from its letter, which would look like a change. */
    static String tidy(String cell) {
        String text = TableWriter.text(cell);
        String composed = ENDLESS_MARKS.matcher(text).find() ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        return composed.replace("\r\n", "\n").strip();
    }

    /** Rows that have ids need only the columns that they change. */
    private List<String> missing(Set<String> found) {
        return found.contains(SheetRow.ID) && found.size() > 1
                ? List.of()
                : columns.stream()
                        .filter(column -> column.field().required() && !found.contains(column.path()))
                        .map(SheetColumn::path)
                        .toList();
    }

    private void name(String column, String label, String field) {
        Stream<String> labels = Arrays.stream(Language.values())
                .map(language -> new Messages(language, ZoneOffset.UTC).say(label))
                .flatMap(text -> Stream.of(text, text.replaceAll("[(（].*?[)）]", "")));
        names.put(
                column,
                Stream.concat(Stream.of(column, field), labels)
                        .filter(name -> taken.add(TypedText.identifierKey(name)))
                        .toList());
    }

    private void ignore(String name) {
        if (!name.isBlank() && ignored.size() < MOST_IGNORED) {
            ignored.add(name.substring(0, Math.min(name.length(), Limits.LINE)));
        }
    }
}
