package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook of one sheet, whose first row is its header. It is written as it grows. */
public final class XlsxTable implements TableWriter {
    /** Excel calls a workbook damaged if a cell holds more. */
    private static final int CELL_CHARACTERS = 32_767;

    private static final String CUT = "\n…";
    private static final int ROWS_IN_MEMORY = 500;
    private static final int NARROWEST = 22;
    private static final int WIDEST = 50;

    private final Workbook workbook;
    private final Worksheet sheet;
    private int row;

    public XlsxTable(OutputStream out, String title, boolean rightToLeft) {
        workbook = new Workbook(out, "ESIM Desk", "1.0");
        sheet = workbook.newWorksheet(title);
        sheet.freezePane(0, 1);
        if (rightToLeft) {
            sheet.rightToLeft();
        }
    }

    /** What is later typed in this column stays as typed: 012345 keeps its zero, and 4E1234 is no number. */
    public void keepAsText(int column) {
        sheet.style(column).format("@").set();
    }

    /** A text as a cell holds it. */
    public static String fitted(String text) {
        if (text.length() <= CELL_CHARACTERS) {
            return text;
        }
        int end = CELL_CHARACTERS - CUT.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
    }

    @Override
    public void add(List<?> cells) throws IOException {
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            put(column, cell);
            if (row == 0) {
                sheet.style(row, column).bold().set();
                sheet.width(
                        column,
                        Math.min(WIDEST, Math.max(NARROWEST, cell.toString().length() + 4)));
            }
        }
        if (++row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    private void put(int column, Object cell) {
        if (cell instanceof BigDecimal number) {
            sheet.value(row, column, number);
        } else if (cell instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (!cell.equals("")) {
            sheet.inlineString(row, column, CellEscapes.written(fitted(TableWriter.text(cell))));
        }
    }

    @Override
    public void close() throws IOException {
        workbook.finish();
    }
}
