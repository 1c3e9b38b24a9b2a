package org.esimdesk.shared.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.SavedAs;
import org.esimdesk.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFilesTest {

    private static final ColumnNames<String> NAMES = ColumnNames.of(
            Map.of("name", List.of("name", "الاسم"), "size", List.of("size", "dish size")), List.of("cm"));

    @TempDir
    Path folder;

    private List<String> read(byte[] content) throws IOException {
        List<String> rows = new ArrayList<>();
        TableFiles.read(Files.write(folder.resolve("table.dat"), content), NAMES, List.of("name", "size"), table -> {
            while (table.next()) {
                Row row = table.row();
                rows.add(row.line() + ":" + row.text(table.column("name")) + "=" + row.text(table.column("size")));
            }
        });
        return rows;
    }

    private List<String> read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    @Test
    void findsTheHeaderBelowATitleAndKeepsLineNumbers() throws IOException {
        assertThat(
                        read(
                                "Fleet, March\r\rDISH SIZE (cm);Note;Name\r;;\r60;\"two\rlines\"; Ane \r \r85;;\"A \"\"B\"\"; C\""))
                .containsExactly("5:Ane=60", "8:A \"B\"; C=85");
    }

    @Test
    void takesADeclaredSeparatorAndARowOfUnits() throws IOException {
        assertThat(read("sep=^\nname^size\n^cm\nAne^60\n")).containsExactly("4:Ane=60");
    }

    @Test
    void aStrayQuotationMarkSpoilsOnlyItsOwnRow() throws IOException {
        assertThat(read("name,size\n\"Ane,60\nBea,70\n\"Cy\",80\n"))
                .containsExactly("2:\"Ane=60", "3:Bea=70", "4:Cy=80");
    }

    @Test
    void anExportReadsBack() throws IOException {
        ByteArrayOutputStream export = new ByteArrayOutputStream();
        try (CsvTable csv = new CsvTable(export)) {
            List.of(List.of("name", "size"), List.of("=1+1", "-5"), List.of("'=quoted", "'tis"))
                    .forEach(csv::add);
        }

        assertThat(read(export.toByteArray())).containsExactly("2:=1+1=-5", "3:'=quoted='tis");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1256, سفينة عمان",
        "windows-1256, نزوى",
        "windows-1251, Волга",
        "windows-1251, КАПИТАН ДРАНИЦЫН",
        "windows-1252, Læsø",
        "windows-1252, Île de Ré",
        "GBK, 东方之星",
        "GBK, 长江",
        "UTF-16LE, 长江",
        "UTF-16BE, Волга",
        "UTF-16, نزوى",
        "UTF-8, Læsø"
    })
    void oneNameFarDownIsEnoughToTellTheEncoding(String encoding, String name) throws IOException {
        String text = "name,size\n" + "Ane,60\n".repeat(20_000) + name + ",85\n";

        assertThat(read(text.getBytes(encoding))).last().isEqualTo("20002:" + name + "=85");
    }

    @Test
    void aWorkbookGivesDatesInIsoAndNumbersWithoutNoise() throws IOException {
        byte[] workbook = SavedAs.xlsx(List.of(
                List.of("name", "size"),
                List.of(LocalDateTime.of(2026, 3, 4, 9, 30, 15), 0.1 + 0.2),
                List.of(),
                List.of(LocalDate.of(2026, 3, 4), 2.19000734E8),
                List.of(LocalTime.of(9, 30), "60")));

        assertThat(read(workbook))
                .containsExactly("2:2026-03-04T09:30:15=0.3", "4:2026-03-04=219000734", "5:09:30:00=60");
        assertThat(read(SavedAs.zip(Map.of("a.xlsx.gz", SavedAs.gzip(workbook)))))
                .isEqualTo(read(workbook));
    }

    private static byte[] workbook(String cells) {
        return SavedAs.zip(Workbooks.parts(
                "<row><c t=\"s\"><v>0</v></c><c t=\"s\"><v>1</v></c></row><row>" + cells + "</row>",
                "<si><t>name</t></si><si><t>size</t></si><si><t>A_x000D_B_x005F_x0041__x0024_</t></si>"));
    }

    @Test
    void aWorkbooksEscapesAreReadAndTextThatLooksLikeOneStaysText() throws IOException {
        ByteArrayOutputStream export = new ByteArrayOutputStream();
        try (XlsxTable xlsx = new XlsxTable(export, "Ships", false)) {
            xlsx.add(List.of("name", "size"));
            xlsx.add(List.of("_x0041_x0042_", "60"));
        }

        assertThat(read(export.toByteArray())).containsExactly("2:_x0041_x0042_=60");
        assertThat(read(workbook("<c t=\"s\"><v>2</v></c><c><v>60</v></c>"))).containsExactly("2:A\rB_x0041_$=60");
    }

    @Test
    void aStrictWorkbookIsNotCalledDamaged() {
        assertThat(Refusals.code(() -> read(withSheets("<workbook ", "<workbook conformance=\"strict\" "))))
                .isEqualTo("file-strict-workbook");
    }

    @Test
    void aCellMayHoldADateInIso8601() throws IOException {
        assertThat(read(workbook(
                        "<c t=\"d\"><v>2026-03-14T09:30:00</v></c><c t=\"inlineStr\"><is><t>a t=\"d\"</t></is></c>")))
                .containsExactly("2:2026-03-14T09:30:00=a t=\"d\"");
    }

    @Test
    void aHiddenSheetIsPassedOver() {
        assertThat(Refusals.code(() -> read(withSheets("<sheet ", "<sheet state=\"hidden\" "))))
                .isEqualTo("file-hidden-sheet");
    }

    private static byte[] withSheets(String text, String replacement) {
        Map<String, byte[]> parts = Workbooks.parts(Workbooks.POSITIONS, Workbooks.HEADINGS);
        parts.put(
                "xl/workbook.xml",
                new String(parts.get("xl/workbook.xml"), UTF_8)
                        .replace(text, replacement)
                        .getBytes(UTF_8));
        return SavedAs.zip(parts);
    }

    @Test
    void norIsAZipInDeflate64() {
        byte[] zip = SavedAs.zip(Map.of("a.csv", "name,size".getBytes(UTF_8)));
        int method = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 10;
        zip[method] = 9;

        assertThat(Refusals.code(() -> read(zip))).isEqualTo("file-zip-method");
    }

    @Test
    void readsEveryMemberOfAGzip() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(SavedAs.gzip("name,size\nAne,60\n".getBytes(UTF_8)));
        joined.write(SavedAs.gzip("Bea,70\n".getBytes(UTF_8)));

        assertThat(read(joined.toByteArray())).containsExactly("2:Ane=60", "3:Bea=70");
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae1, file-old-office",
        "255044462d312e37, file-pdf",
        "89504e470d0a1a0a, file-picture",
        "ffd8ffe000104a46, file-picture",
        "377abcaf271c, file-other-archive",
        "0001020304050607, file-not-text",
        "1f8b0800, file-damaged",
        "504b030414000000, file-damaged",
        "efbbbf0d0a, file-empty",
        "612c620a, columns-missing"
    })
    void saysWhatAFileIsIfItIsNoTable(String hex, String code) {
        assertThat(Refusals.code(() -> read(HexFormat.of().parseHex(hex)))).isEqualTo(code);
    }
}
