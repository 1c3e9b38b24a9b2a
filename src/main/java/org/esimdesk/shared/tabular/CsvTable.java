package org.esimdesk.shared.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** A CSV file in which text stays text. */
public final class CsvTable implements TableWriter {
    /** Without it, Excel reads UTF-8 as a legacy code page. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private static final Pattern FORMULA = Pattern.compile("'*+(?:[\\s\\p{Z}\\p{Cf}]*[=+\\-@＝＋－＠]|[\\t\\r\\n])");

    private final CsvWriter csv;

    public CsvTable(OutputStream out) throws IOException {
        OutputStreamWriter text = new OutputStreamWriter(out, UTF_8);
        text.write(BYTE_ORDER_MARK);
        // Quoted, so that a spreadsheet that expects semicolons cannot start a new cell in the middle of a text.
        csv = CsvWriter.builder().quoteStrategy(QuoteStrategies.NON_EMPTY).build(text);
    }

    @Override
    public void add(List<?> cells) {
        csv.writeRecord(cells.stream().map(CsvTable::written).toList());
    }

    private static String written(Object cell) {
        String text = TableWriter.text(cell);
        return !(cell instanceof BigDecimal) && looksLikeFormula(text) ? "'" + text : text;
    }

    /** True also after leading apostrophes: such a text is given one more, so that a reader can always remove exactly one. */
    static boolean looksLikeFormula(CharSequence text) {
        return FORMULA.matcher(text).lookingAt();
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
