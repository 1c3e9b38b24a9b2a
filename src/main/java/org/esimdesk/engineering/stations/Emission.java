package org.esimdesk.engineering.stations;

import java.util.List;
import java.util.function.DoublePredicate;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Curve;
import org.esimdesk.shared.values.Frequency;
import org.jspecify.annotations.Nullable;

/**
 * One carrier. Its densities are at the antenna's input.
 *
 * @param spectrum measured, in dB by MHz
 */
public record Emission(
        String designator,
        Frequency centreMhz,
        @Between(min = -160, max = 0) double minDensityDbwHz,
        @Between(min = -160, max = 0) double maxDensityDbwHz,
        @Folded @Nullable Curve spectrum)
        implements Checked {
    /** The out-of-band domain reaches this many bandwidths beyond each edge. */
    public static final double OUT_OF_BAND_WIDTHS = 2;

    @Override
    public void check() {
        if (Designator.hertz(designator).isEmpty()) {
            throw Refusal.invalid("designator", "bad-designator");
        }
        if (!overlaps(Band.UPLINK)
                || bandwidthHz()
                        > Band.UPLINK.toMhz().hertz() - Band.UPLINK.fromMhz().hertz()) {
            throw outsideTheBand().under(Provision.RESOLVES_1);
        }
        if (minDensityDbwHz > maxDensityDbwHz) {
            throw Refusal.invalid("minDensityDbwHz", "minimum-above-maximum", maxDensityDbwHz);
        }
        if (spectrum != null && (inBand().isEmpty() || outOfBand().isEmpty())) {
            throw Refusal.invalid("spectrum", "spectrum-elsewhere", band());
        }
    }

    public double bandwidthHz() {
        return Designator.hertz(designator).orElseThrow();
    }

    public Band band() {
        return Band.around(centreMhz, new Bandwidth(Math.round(bandwidthHz())));
    }

    /** By more than zero. */
    public boolean overlaps(Band other) {
        double half = bandwidthHz() / 2;
        return centreMhz.hertz() - half < other.toMhz().hertz()
                && centreMhz.hertz() + half > other.fromMhz().hertz();
    }

    /** What turns a density into the power in a reference bandwidth. */
    public double spreadDb(double referenceHz) {
        return 10 * Math.log10(Math.min(bandwidthHz(), referenceHz));
    }

    /** P(W): the power in a reference bandwidth, at the maximum density. */
    public double powerDbw(double referenceHz) {
        return maxDensityDbwHz + spreadDb(referenceHz);
    }

    /** How far a frequency is beyond the nearer edge, in bandwidths; negative inside. */
    public double widthsBeyondEdge(double megahertz) {
        return Math.abs(megahertz * 1e6 - centreMhz.hertz()) / bandwidthHz() - 0.5;
    }

    public List<Curve.Point> inBand() {
        return measured(widths -> widths <= 0);
    }

    public List<Curve.Point> outOfBand() {
        return measured(widths -> widths > 0 && widths <= OUT_OF_BAND_WIDTHS);
    }

    private List<Curve.Point> measured(DoublePredicate where) {
        return spectrum == null
                ? List.of()
                : spectrum.points().stream()
                        .filter(point -> where.test(widthsBeyondEdge(point.x())))
                        .toList();
    }

    private Refusal outsideTheBand() {
        if (overlaps(Band.UPLINK)) {
            return Refusal.invalid("designator", "not-uplink", Band.UPLINK);
        }
        Frequency ifGigahertz = new Frequency(centreMhz.hertz() * 1_000);
        return Band.UPLINK.overlaps(Band.around(ifGigahertz, null))
                ? Refusal.invalid("centreMhz", "gigahertz", ifGigahertz)
                : Refusal.invalid("centreMhz", "not-uplink", Band.UPLINK);
    }
}
