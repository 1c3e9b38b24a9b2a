package org.esimdesk.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.esimdesk.engineering.annexes.StationCheck;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.refusal.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.json.JsonWriteFeature;

@Command(
        name = "check",
        description = "Check stations against the Resolution's Annexes. It needs no server and no database.",
        footer = "%nExit status: 0 all pass, 1 one fails or needs an agreement, 2 a file cannot be read as a station.")
final class Check implements Callable<Integer> {
    private record Refused(List<String> errors) {}

    @Parameters(
            paramLabel = "STATION.json",
            arity = "1..*",
            description = "A station, as docs/calculations.md describes it.")
    List<Path> files = List.of();

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    boolean json;

    @Option(names = "--details", description = "As --json, with every limit, value, margin and worst angle.")
    boolean details;

    @Override
    public Integer call() {
        return files.stream().mapToInt(this::check).max().orElseThrow();
    }

    private int check(Path file) {
        StationCheck check;
        try {
            check = StationCheck.of(StationFiles.read(file));
        } catch (Refusal refusal) {
            List<String> complaints = StationFiles.complaints(file, refusal);
            complaints.forEach(System.err::println);
            if ((json || details) && files.size() > 1) {
                // So that the other lines still match their files.
                print(new Refused(complaints));
            }
            return ExitCode.USAGE;
        }
        if (json || details) {
            print(details ? check : CheckSummary.of(check));
        } else {
            CheckText.lines(file, check).forEach(System.out::println);
        }
        return check.passes() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private static void print(Record result) {
        System.out.println(
                Json.MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(result));
    }
}
