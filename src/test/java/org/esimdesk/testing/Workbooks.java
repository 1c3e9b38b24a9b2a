package org.esimdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.TreeMap;

/** The least that makes a workbook, written out so that a test can put anything in it. */
public final class Workbooks {
    public static final String HEADINGS = "<si><t>time</t></si><si><r><t>la</t></r><r><t>t</t></r></si>";

    public static final String HEADER = """
            <row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>lon</t></is></c></row>""";

    public static final String POSITIONS = HEADER + """
            <row r="2"><c r="A2" s="1"><v>46095.4</v></c><c r="B2"><f t="shared" ref="B2:B3" si="0">A1+1</f><v>57.44</v></c>\
            <c r="C2"><v>1.054E1</v></c><c r="D2" t="b"><v>1</v></c></row>\
            <row r="3"><c r="B3"><f t="shared" si="0"/><v>57.45</v></c></row>""";

    private Workbooks() {}

    public static Map<String, byte[]> parts(String rows, String sharedTexts) {
        String kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, byte[]> parts = new TreeMap<>();
        Map.of(
                        "[Content_Types].xml",
                        """
                <Types><Override PartName="/xl/workbook.xml" ContentType="%1$ssheet.main+xml"/>\
                <Override PartName="/xl/sharedStrings.xml" ContentType="%1$ssharedStrings+xml"/>\
                <Override PartName="/xl/styles.xml" ContentType="%1$sstyles+xml"/></Types>""".formatted(kind),
                        "xl/workbook.xml",
                        """
                <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">\
                <workbookPr date1904="false"/><sheets><sheet name="Data" sheetId="1" r:id="a"/></sheets></workbook>""",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id=\"a\" Target=\"sheet.xml\"/></Relationships>",
                        "xl/styles.xml",
                        """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy hh:mm"/></numFmts>\
                <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>""",
                        "xl/sharedStrings.xml",
                        "<sst>" + sharedTexts + "</sst>",
                        "xl/sheet.xml",
                        "<worksheet><sheetData>" + rows + "</sheetData></worksheet>")
                .forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_8)));
        return parts;
    }
}
