package org.esimdesk.shared.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {

    @ParameterizedTest
    @ValueSource(strings = {"=A1", "+A1", "-A1", "@SUM(A1)", "＝A1", "＋A1", "－A1", "＠A1", "  =A1", "\tA1", "'=A1"})
    void whateverASpreadsheetWouldCalculateGetsAnApostrophe(String text) throws IOException {
        assertThat(written(text)).isEqualTo("\"'" + text + "\"");
    }

    @Test
    void otherTextAndNegativeNumbersGetNone() throws IOException {
        assertThat(written("a=b", new BigDecimal("-1.5"))).isEqualTo("\"a=b\",\"-1.5\"");
    }

    /** Without the byte-order mark and the end of the line. */
    private static String written(Object... cells) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (CsvTable csv = new CsvTable(out)) {
            csv.add(List.of(cells));
        }
        return out.toString(UTF_8).substring(1).stripTrailing();
    }
}
