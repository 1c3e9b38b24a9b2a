package org.esimdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.eventstore.files.WorkFile;
import org.esimdesk.shared.tabular.Rows;
import org.esimdesk.shared.tabular.TableSources;
import org.esimdesk.shared.tabular.TextHints;

/** Gives files for import, and reads exports. */
public final class Spreadsheets {
    private Spreadsheets() {}

    /** @param options names and values in turn */
    public static ApiRecord upload(Member member, String register, byte[] file, Object... options) {
        Map<String, Object> content =
                Samples.fields("name", "table", "base64", Base64.getEncoder().encodeToString(file));
        return ApiRecord.create(
                member, "imports", Samples.with(Samples.fields("register", register, "file", content), options));
    }

    /** The import, once its preview is made. */
    public static ApiRecord preview(Member member, String register, String text, Object... options) {
        ApiRecord file = upload(member, register, text.getBytes(UTF_8), options);
        Eventually.settled(file, member);
        return file;
    }

    public static ApiRecord confirm(Member member, ApiRecord file) {
        file.act(member, "confirm");
        assertThat(Eventually.settled(file, member).text("/status")).isEqualTo("completed");
        return file;
    }

    /** Each row's effect; for an error, its field and code; for a change, what changes. */
    public static List<String> effects(Member member, ApiRecord file) {
        Eventually.settled(file, member);
        return member.api()
                .get(file.path() + "/rows?limit=200")
                .expect(200)
                .json()
                .path("items")
                .valueStream()
                .map(row -> Stream.of(
                                Stream.of(row.path("effect").asString()),
                                row.path("errors")
                                        .valueStream()
                                        .map(error -> (error.path("field").asString() + " "
                                                        + error.path("code").asString())
                                                .strip()),
                                row.path("changes")
                                        .valueStream()
                                        .map(change -> change.path("before").asString() + ">"
                                                + change.path("after").asString()))
                        .flatMap(Function.identity())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** The cells of a CSV file or a workbook, the header first. */
    public static List<List<String>> rows(byte[] content) throws IOException {
        List<List<String>> table = new ArrayList<>();
        try (WorkFile file = WorkFile.of(out -> out.write(content))) {
            TableSources.each(
                    file.path(),
                    TextHints.NONE,
                    share -> {},
                    source -> {
                        Rows rows = source.rows(List::size);
                        while (rows.next()) {
                            table.add(rows.row().texts());
                        }
                    },
                    skipped -> {});
        }
        return table;
    }

    /** All that is in a workbook, to be searched. */
    public static String unpacked(byte[] workbook) throws IOException {
        try (WorkFile file = WorkFile.of(out -> out.write(workbook))) {
            return Zips.text(SavedAs.unzip(file.path()));
        }
    }
}
