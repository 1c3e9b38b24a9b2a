package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheets of an xlsx file, as rows of text. */
final class Workbook {

    private Workbook() {}

    /** @param hidden told the name of each hidden sheet, which holds drafts or look-up lists and is not visited */
    static void each(Path file, SafeZip zip, String name, TableSources.SourceVisitor visitor, Consumer<String> hidden)
            throws IOException {
        WorkbookGuard checked = WorkbookGuard.check(zip);
        double shareOfEachRow = 1.0 / Math.max(1, checked.rows());
        IntConsumer progress = characters -> {
            zip.expanded(characters);
            zip.advance(shareOfEachRow);
        };
        ReadingOptions options = new ReadingOptions(zip.has("xl/styles.xml"), true);
        try (SpooledFile copy =
                        checked.hasIsoDates() ? new SpooledFile(out -> IsoDateCells.copyAsText(zip, out)) : null;
                ReadableWorkbook workbook =
                        orDamaged(() -> new ReadableWorkbook((copy == null ? file : copy.path()).toFile(), options))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                String path = TableSources.within(name, String.valueOf(sheet.getName()));
                if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                    hidden.accept(path);
                    continue;
                }
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = orDamaged(sheet::openStream)) {
                    visitor.visit(new SheetRows(path, rows.iterator(), progress));
                }
            }
        }
    }

    /** The library meets a malformed workbook with whatever exception comes first. */
    private static <T> T orDamaged(Callable<T> step) {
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
            while (orDamaged(rows::hasNext)) {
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
                String text = cell == null ? "" : orDamaged(() -> texts.of(cell));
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
