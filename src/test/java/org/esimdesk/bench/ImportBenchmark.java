package org.esimdesk.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;

/** Imports a fleet of two sizes while another party goes on writing, and exports it again. */
final class ImportBenchmark implements Benchmark {
    private static final int SMALL = 5_000;
    private static final int LARGE = 50_000;
    private static final int MOST_LOOKS = 5_000;

    /** Ten times the rows may cost this much more for each. Work that is quadratic would cost ten times as much. */
    private static final double ALLOWED_GROWTH = 2;

    @Override
    public String name() {
        return "import";
    }

    @Override
    public int heapMegabytes() {
        return 512;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        try (Portal portal = Portal.on(scratch)) {
            double small = secondsPerRow(new Cast(portal), SMALL, results);
            double large = secondsPerRow(new Cast(portal), LARGE, results);
            results.atMost("import: time for a row, large file to small", large / small, ALLOWED_GROWTH, "x");
            results.note("database file", Files.size(scratch.resolve("esim-desk.mv.db")) / 1e6, "MB");
        }
    }

    private static double secondsPerRow(Cast cast, int rows, Results results) throws Exception {
        String at = String.format(Locale.ROOT, "%,d terminals: ", rows);
        // Numbered apart from the other fleet and the casts' ships, so that every row is a new terminal.
        String fleet = IntStream.range(rows, 2 * rows)
                .mapToObj(n -> "Ship " + n + "," + cast.networkName + ",maritime," + (300_000_000 + n) + ",C" + n)
                .collect(Collectors.joining("\n", "name,network,kind,mmsi,callSign\n", "\n"));
        ApiRecord contact = ApiRecord.create(cast.outsider, "contact-points", Samples.contact("Office"));
        List<Double> waits = new ArrayList<>();

        // As a form would send it: the file is too large for a JSON body.
        ApiRecord file = ApiRecord.of(cast.operator
                .signIn()
                .form("/imports/new")
                .fill("register", "terminals")
                .attach("file", "fleet.csv", fleet.getBytes(UTF_8))
                .submit());
        double preview = Stopwatch.seconds(() -> writeMeanwhile(cast, file, contact, waits));
        file.act(cast.operator, "confirm");
        double storing = Stopwatch.seconds(() -> writeMeanwhile(cast, file, contact, waits));
        assertThat(file.seenBy(cast.operator).text("/tally/created")).isEqualTo(String.valueOf(rows));
        assertThat(file.seenBy(cast.operator).text("/status")).isEqualTo("completed");

        Collections.sort(waits);
        results.note(at + "preview", preview, "s");
        results.note(at + "import", storing, "s");
        results.note(at + "another party's command, median", waits.get(waits.size() / 2) * 1e3, "ms");
        results.note(at + "another party's command, longest", waits.get(waits.size() - 1) * 1e3, "ms");
        for (String format : List.of("csv", "xlsx")) {
            results.note(
                    at + "export as " + format,
                    Stopwatch.seconds(() -> cast.operator.api().download("/terminals/export?format=" + format)),
                    "s");
        }
        return (preview + storing) / rows;
    }

    private static void writeMeanwhile(Cast cast, ApiRecord file, ApiRecord contact, List<Double> waits)
            throws Exception {
        for (int look = 0;
                look < MOST_LOOKS && file.seenBy(cast.operator).text("/status").matches("checking|importing");
                look++) {
            waits.add(Stopwatch.seconds(() -> contact.act(cast.outsider, "confirm")));
            LockSupport.parkNanos(500_000_000);
        }
    }
}
