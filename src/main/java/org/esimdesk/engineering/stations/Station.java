package org.esimdesk.engineering.stations;

import java.util.List;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;

/**
 * One type of ESIM. It sends one of its emissions at a time.
 *
 * @param dutyCyclePercent of its bursts over 30 seconds
 * @param stationsPerBeam how many transmit at once in 15 MHz of one beam
 * @param fuselageLoss measured, in dB by degrees below the aircraft's horizontal
 */
public record Station(
        EsimKind kind,
        Longitude satelliteLongitudeDeg,
        @Between(max = 90) double minElevationDeg,
        Antenna antenna,
        @Between(min = 1, max = Station.MOST_EMISSIONS) List<Emission> emissions,
        @Between(max = 100) @Nullable Double dutyCyclePercent,
        @Between(min = 1, max = 1_000_000) @Nullable Integer stationsPerBeam,
        @Folded List<Band> receiveBands,
        @Folded @Nullable Curve fuselageLoss)
        implements Checked {
    public static final int MOST_EMISSIONS = 50;

    @Override
    public void check() {
        for (int i = 0; i < receiveBands.size(); i++) {
            receiveBands.get(i).checkWithin(Band.DOWNLINK, "receiveBands[" + i + "]", Provision.RESOLVES_1);
        }
        for (int i = 0; i < emissions.size(); i++) {
            checkAircraftOnly("emissions[" + i + "].spectrum", emissions.get(i).spectrum());
        }
        checkAircraftOnly("fuselageLoss", fuselageLoss);
        if (fuselageLoss != null) {
            if (fuselageLoss.start() != 0 || fuselageLoss.end() < 90) {
                throw Refusal.invalid("fuselageLoss", "table-gap", 0, 90, fuselageLoss.start(), fuselageLoss.end());
            }
            if (fuselageLoss.lowest() < 0 || fuselageLoss.highest() > 100) {
                throw Refusal.invalid("fuselageLoss", "out-of-range", 0, 100);
            }
        }
    }

    /** The same station, sending as weakly as it can. */
    public Station atMinimumDensity() {
        List<Emission> weakest = emissions.stream()
                .map(it -> new Emission(
                        it.designator(), it.centreMhz(), it.minDensityDbwHz(), it.minDensityDbwHz(), it.spectrum()))
                .toList();
        return new Station(
                kind,
                satelliteLongitudeDeg,
                minElevationDeg,
                antenna,
                weakest,
                dutyCyclePercent,
                stationsPerBeam,
                receiveBands,
                fuselageLoss);
    }

    private void checkAircraftOnly(String field, @Nullable Curve table) {
        if (table != null && kind != EsimKind.AERONAUTICAL) {
            throw Refusal.invalid(field, "aircraft-only");
        }
    }
}
