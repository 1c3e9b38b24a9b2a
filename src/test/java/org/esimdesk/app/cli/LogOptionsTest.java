package org.esimdesk.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class LogOptionsTest {

    @TempDir
    Path folder;

    /** What standard error shows. */
    private String read(String text, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), text);
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(said, true, UTF_8));
        try {
            CommandLine.populateCommand(new LogOptions(), flags)
                    .read(file, EsimKind.AERONAUTICAL)
                    .close();
        } catch (Refusal refusal) {
            System.err.println("status " + Failures.report(refusal, new PrintWriter(said, true, UTF_8)));
        } finally {
            System.setErr(err);
        }
        return said.toString(UTF_8);
    }

    @Test
    void namesTheFlagThatSettlesEachQuestion() throws IOException {
        String log = "time,lat,lon,alt\n07/09/2021 10:00,1,2,900\n";

        assertThat(read(log)).contains("log.csv", "--altitude-unit=feet", "status 2");
        assertThat(read(log, "--altitude-unit=ft"))
                .contains("--date-order=day-first or --date-order=month-first", "status 2");
        assertThat(read(log, "--altitude-unit=yards"))
                .contains("--altitude-unit: Give one of: metres, feet", "status 2");
        assertThat(read("Zeit,lat,lon\n")).contains("these columns: time.", "--column", "status 2");
        assertThat(read(log, "--altitude-unit=ft", "--date-order=day-first"))
                .contains("“alt” as altitude in feet", "taken as UTC", "7 Sep 2021", "1 row read: 1 accepted")
                .doesNotContain("status");
    }

    @Test
    void listsTheFirstRowsSetAsideOrAll() throws IOException {
        String log = "time,lat,lon\n1773480600,1,2\n" + "1773480600,91,181\n".repeat(1_100);

        assertThat(read(log))
                .contains("Set aside, no fix: 1,100.", "Line 3: no fix.", "--list-set-aside")
                .doesNotContain("Line 23:");
        assertThat(read(log, "--list-set-aside")).contains("Line 1102: no fix.");
    }
}
