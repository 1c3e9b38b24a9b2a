package org.esimdesk.engineering.tracks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.shared.tabular.FileLimits;
import org.esimdesk.testing.Refusals;
import org.esimdesk.testing.SavedAs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogLimitsTest extends Logs {

    private String refusal(String text) {
        return refusal(text.getBytes(UTF_8));
    }

    private String refusal(byte[] content) {
        return Refusals.code(() -> read(content));
    }

    private static String many(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("#", String.valueOf(i)))
                .collect(Collectors.joining());
    }

    @Test
    void aBombIsRefusedWhateverItsDirectorySays() {
        byte[] blank = (HEADER + (" ".repeat(9_999) + "\n").repeat(3_500)).getBytes(UTF_8);
        byte[] zip = SavedAs.zip(Map.of("a", blank));
        byte[] lying = zip.clone();
        ByteBuffer.wrap(lying)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 24, 100);

        assertThat(List.of(refusal(zip), refusal(lying), refusal(SavedAs.gzip(blank))))
                .containsOnly("file-bomb");
    }

    @Test
    void archivesAreBoundedInDepthAndNumber() {
        Map<String, byte[]> files = IntStream.rangeClosed(0, FileLimits.FILES)
                .boxed()
                .collect(Collectors.toMap(String::valueOf, i -> new byte[0]));

        assertThat(refusal(SavedAs.zip(files))).isEqualTo("file-many-entries");
        assertThat(refusal(Stream.iterate(HEADER.getBytes(UTF_8), SavedAs::gzip)
                        .skip(4)
                        .findFirst()
                        .orElseThrow()))
                .isEqualTo("file-many-entries");
    }

    @Test
    void xmlMayHaveNoDoctypeAndNoEndlessPart() {
        assertThat(
                        refusal(
                                "<?xml version='1.0'?><!-- a --><!DOCTYPE gpx [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><gpx>&b;</gpx>"))
                .isEqualTo("file-doctype");
        assertThat(refusal("<!--" + " ".repeat(200_000) + "--><!DOCTYPE gpx [<!ENTITY a 'aa'>]><gpx/>"))
                .isEqualTo("file-doctype");
        assertThat(refusal("<gpx>&a;</gpx>")).isEqualTo("file-bad-xml");
        assertThat(List.of(
                        refusal("<gpx a='" + "a".repeat(3_000_000)),
                        refusal("<gpx>" + "<a>".repeat(200)),
                        refusal("<kml>" + many(6_000, "<a#/>"))))
                .containsOnly("file-complex-xml");
    }

    @Test
    void linesColumnsAndTerminalsAreBounded() {
        assertThat(List.of(
                        refusal("a".repeat(1_000_000)),
                        refusal(HEADER + "A,1773480600,1,2\n\"" + "a".repeat(1_000_000))))
                .containsOnly("file-long-line");
        assertThat(refusal(HEADER + "a,".repeat(1_001))).isEqualTo("file-many-columns");
        assertThat(refusal(HEADER + many(LogLimits.TERMINALS + 1, "T#,1773480600,1,2\n")))
                .isEqualTo("log-many-terminals");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <v>\\d+</v>  | <v>2000000000</v>      | file-damaged
            r="A1"       | r="ZZZZZZ1"            | file-many-columns
            <worksheet   | <!DOCTYPE a><worksheet | file-doctype
            """)
    void aWorkbookIsCheckedBeforeItIsTrusted(String sound, String hostile, String code) throws IOException {
        Map<String, byte[]> parts = SavedAs.unzip(file(SavedAs.xlsx(List.of(List.of("time", "lat", "lon")))));
        parts.compute(
                "xl/worksheets/sheet2.xml",
                (name, part) ->
                        new String(part, UTF_8).replaceFirst(sound, hostile).getBytes(UTF_8));

        assertThat(refusal(SavedAs.zip(parts))).isEqualTo(code);
    }
}
