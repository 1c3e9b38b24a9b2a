package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;

/** The sheets of an xlsx file, as rows of text. */
final class Workbook {

    private Workbook() {}

    static void each(Path file, SafeZip zip, String name, TableSources.SourceVisitor visitor) throws IOException {
        double shareOfEachRow = 1.0 / Math.max(1, WorkbookGuard.check(zip));
        ReadingOptions options = new ReadingOptions(zip.has("xl/styles.xml"), true);
        try (ReadableWorkbook workbook = trusting(() -> new ReadableWorkbook(file.toFile(), options))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = trusting(sheet::openStream)) {
                    visitor.visit(new SheetRows(
                            TableSources.within(name, String.valueOf(sheet.getName())), rows.iterator(), characters -> {
                                zip.expanded(characters);
                                zip.advance(shareOfEachRow);
                            }));
                }
            }
        }
    }

    /** The library meets a malformed workbook with whatever exception comes first. */
    private static <T> T trusting(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw FileLimits.damaged();
        }
    }

    private static final class SheetRows implements TableSource, Rows {
        private final String name;
        private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
        private final IntConsumer progress;
        private final CellTexts texts = new CellTexts();
        private final Row row = new Row();
        private final char[] buffer = new char[FileLimits.LINE_CHARACTERS];

        SheetRows(String name, Iterator<org.dhatim.fastexcel.reader.Row> rows, IntConsumer progress) {
            this.name = name;
            this.rows = rows;
            this.progress = progress;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Rows rows(ToIntFunction<List<String>> headerScore) {
            return this;
        }

        @Override
        public Row row() {
            return row;
        }

        @Override
        public String separator() {
            return "";
        }

        @Override
        public boolean next() {
            while (trusting(rows::hasNext)) {
                progress.accept(1 + fill(rows.next()));
                if (row.filled() > 0) {
                    return true;
                }
            }
            return false;
        }

        /** Returns the number of characters. */
        private int fill(org.dhatim.fastexcel.reader.Row cells) {
            // Rows without a number of their own are counted from zero by the library.
            row.begin(Math.max(row.line() + 1, cells.getRowNum()), buffer);
            int at = 0;
            for (Cell cell : cells) {
                String text = cell == null ? "" : trusting(() -> texts.of(cell));
                if (at + text.length() > buffer.length) {
                    throw FileLimits.longLine(row.line());
                }
                text.getChars(0, text.length(), buffer, at);
                row.add(at, at + text.length());
                at += text.length();
            }
            return at;
        }
    }
}
