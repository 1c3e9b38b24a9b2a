package org.esimdesk.engineering.annexes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.esimdesk.shared.values.Frequency;

/** Attenuation by the atmosphere's gases at one frequency: ITU-R P.676-13 in the reference atmosphere of P.835. */
public final class Gas {
    private static final double LOWEST_GHZ = 27.5;
    private static final double STEP_GHZ = 0.5;
    private static final double STEP_KM = 0.5;
    /** Even, for Simpson's rule. */
    private static final int INTERVALS = 32;
    /** dB per km: a row for each altitude, a column for each frequency. */
    private static final double[][] TABLE = load();

    private final double[] logByAltitude;

    public Gas(Frequency frequency) {
        int last = TABLE[0].length - 1;
        double place = Math.max(0, Math.min(last, (frequency.hertz() / 1e9 - LOWEST_GHZ) / STEP_GHZ));
        int column = Math.min(last - 1, (int) place);
        logByAltitude = Arrays.stream(TABLE)
                .mapToDouble(row -> Math.log(row[column] + (row[column + 1] - row[column]) * (place - column)))
                .toArray();
    }

    /** Above the table's 20 km it goes on falling as it did. */
    public double dbPerKm(double altitudeKm) {
        double place = Math.max(0, altitudeKm / STEP_KM);
        int row = Math.min(logByAltitude.length - 2, (int) place);
        return Math.exp(logByAltitude[row] + (logByAltitude[row + 1] - logByAltitude[row]) * (place - row));
    }

    public double lossDb(SlantPath path) {
        double step = path.lengthKm() / INTERVALS;
        double sum = 0;
        for (int i = 0; i <= INTERVALS; i++) {
            int weight = i == 0 || i == INTERVALS ? 1 : 2 + 2 * (i % 2);
            sum += weight * dbPerKm(path.heightKm(i * step));
        }
        return sum * step / 3;
    }

    private static double[][] load() {
        try (InputStream csv = requireNonNull(Gas.class.getResourceAsStream("/gas-attenuation.csv"))) {
            return new String(csv.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
