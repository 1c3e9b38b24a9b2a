package org.esimdesk.oversight.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.esimdesk.testing.Forged;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Anybody can sign a backup, so what is behind a good signature can be anything. */
class BackupFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tables/event.jsonl       | "name":"salt"  | "name":"pepper" | Line 2 of tables/event.jsonl
            tables/event.jsonl       | "name":"salt"  | "name":"stamp"  | Line 1 of tables/event.jsonl
            tables/event.jsonl       | "type":"time"  | "type":"text"   | Line 2 of tables/event.jsonl
            tables/event.jsonl       | "type":"time"  | "type":null     | Line 1 of tables/event.jsonl
            tables/event.jsonl       | 2025-03        | 2025-13         | Line 2 of tables/event.jsonl
            tables/event.jsonl       | [1,"case"      | [1,null         | Line 3 of tables/event.jsonl
            tables/event.jsonl       | [1,"case"      | 7 [1,"case"     | Line 3 of tables/event.jsonl
            tables/stored_file.jsonl | true]          | true,1]         | Line 2 of tables/stored_file.jsonl
            tables/stored_file.jsonl | "name":"kept"  | "name":"a;b"    | Line 1 of tables/stored_file.jsonl
            manifest.txt             | schema 1       | schema one      | is not a backup
            """)
    void whatIsMalformedIsRefusedWithItsPlace(String path, String sound, String malformed, String said)
            throws IOException {
        Map<String, byte[]> files = Forged.backup();
        files.put(
                path,
                new String(files.get(path), UTF_8).replace(sound, malformed).getBytes(UTF_8));
        try (BackupFile backup = new BackupFile(Files.write(folder.resolve("backup"), Forged.signed(files)))) {
            assertThat(Refusals.said(Refusals.of(() -> backup.verify(events -> {}))))
                    .contains(said);
        }
    }
}
