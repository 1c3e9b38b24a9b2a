package org.esimdesk.engineering.screening;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.annexes.Gas;
import org.esimdesk.engineering.annexes.GroundLimit;
import org.esimdesk.engineering.annexes.PfdMask;
import org.esimdesk.engineering.annexes.SlantPath;
import org.esimdesk.engineering.atlas.Wgs84;
import org.esimdesk.shared.values.Frequency;
import org.jspecify.annotations.Nullable;

/** Rays from one altitude to the ground, from straight down to the horizon, so closely spaced that the pfd limit
 * can be interpolated between them. */
final class Rays {
    /** Gas is tabulated at these frequencies, and is linear between them. */
    private static final int GAS_FROM_MHZ = 27_500;

    private static final int GAS_STEP_MHZ = 500;
    private static final int GAS_COLUMNS = 5;

    /** An extra ray lies this far on each side of a step in a mask or in the fuselage's loss. */
    private static final double JUST_DEG = 1e-4;

    final double altitudeKm;

    /** Along the ground, as a chord. */
    final float[] groundKm;

    final float[] depressionDeg;

    /** The e.i.r.p. that would meet the limit with no gas and no fuselage. */
    final float[] bareEirpDbw;

    /** The same with the reference fuselage. */
    final float[] shieldedEirpDbw;

    private final double[] arrivalDeg;
    private final AtomicReferenceArray<float @Nullable []> gasDb = new AtomicReferenceArray<>(GAS_COLUMNS);

    /** @param fine whether to follow a measured table, which may turn anywhere */
    Rays(double altitudeKm, boolean fine) {
        this.altitudeKm = altitudeKm;
        PfdMask mask = PfdMask.at(altitudeKm);
        DoubleStream steps =
                DoubleStream.concat(mask.breaks(), GroundLimit.fuselageBreaks().map(this::arrivalAt));
        arrivalDeg = Stream.of(
                        smooth(),
                        steps.flatMap(angle -> DoubleStream.of(angle - JUST_DEG, angle + JUST_DEG)),
                        fine ? close() : DoubleStream.empty())
                .flatMapToDouble(angles -> angles)
                .filter(angle -> angle >= 0 && angle <= 90)
                .map(angle -> -angle)
                .sorted()
                .distinct()
                .map(angle -> -angle)
                .toArray();
        groundKm = new float[arrivalDeg.length];
        depressionDeg = new float[arrivalDeg.length];
        bareEirpDbw = new float[arrivalDeg.length];
        shieldedEirpDbw = new float[arrivalDeg.length];
        for (int ray = 0; ray < arrivalDeg.length; ray++) {
            SlantPath path = SlantPath.of(altitudeKm, arrivalDeg[ray]);
            groundKm[ray] = (float) Math.max(0, Wgs84.chordKm(path.groundKm()));
            depressionDeg[ray] = (float) path.depressionDeg();
            bareEirpDbw[ray] = (float) (mask.limit(path.arrivalDeg()) + path.spreadingDb());
            shieldedEirpDbw[ray] = bareEirpDbw[ray] + (float) GroundLimit.referenceFuselageDb(path.depressionDeg());
        }
    }

    /** A new array of the loss along each ray. */
    float[] gasDb(double frequencyMhz) {
        double place = Math.max(0, Math.min(GAS_COLUMNS - 1, (frequencyMhz - GAS_FROM_MHZ) / GAS_STEP_MHZ));
        int column = Math.min(GAS_COLUMNS - 2, (int) place);
        float share = (float) (place - column);
        float[] below = gasColumn(column);
        float[] above = gasColumn(column + 1);
        float[] loss = new float[below.length];
        for (int ray = 0; ray < loss.length; ray++) {
            loss[ray] = below[ray] + (above[ray] - below[ray]) * share;
        }
        return loss;
    }

    private float[] gasColumn(int column) {
        float[] loss = gasDb.get(column);
        if (loss == null) {
            Gas gas = new Gas(Frequency.ofMhz(GAS_FROM_MHZ + (long) GAS_STEP_MHZ * column));
            loss = new float[arrivalDeg.length];
            for (int ray = 0; ray < loss.length; ray++) {
                loss[ray] = (float) gas.lossDb(SlantPath.of(altitudeKm, arrivalDeg[ray]));
            }
            gasDb.set(column, loss);
        }
        return loss;
    }

    /** The masks go with the angle's logarithm, and the fuselage with the angle itself. */
    private DoubleStream smooth() {
        // From low down, the distance too changes quickly with the smallest angles.
        double nearTheHorizon = altitudeKm < 1 ? 1.15 : 1.5;
        return Stream.of(
                        DoubleStream.of(0),
                        DoubleStream.iterate(
                                0.01 * nearTheHorizon, angle -> angle < 0.29, angle -> angle * nearTheHorizon),
                        DoubleStream.iterate(0.345, angle -> angle < 14, angle -> angle * 1.15),
                        DoubleStream.iterate(15, angle -> angle < 50, angle -> angle + 1.5),
                        DoubleStream.iterate(55, angle -> angle <= 90, angle -> angle + 5))
                .flatMapToDouble(angles -> angles);
    }

    private DoubleStream close() {
        return DoubleStream.iterate(0.1, angle -> angle < 90, angle -> angle + (angle < 15 ? 0.1 : 0.25))
                .map(this::arrivalAt);
    }

    /** NaN for a ray that passes above the horizon. */
    private double arrivalAt(double depression) {
        return Math.toDegrees(
                Math.acos((1 + altitudeKm / SlantPath.EARTH_RADIUS_KM) * Math.cos(Math.toRadians(depression))));
    }
}
