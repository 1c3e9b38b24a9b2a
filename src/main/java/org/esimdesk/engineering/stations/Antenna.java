package org.esimdesk.engineering.stations;

import static java.util.Objects.requireNonNullElse;

import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Curve;
import org.jspecify.annotations.Nullable;

/**
 * An antenna with a measured pattern, or else with the reference pattern for its gain.
 *
 * @param pattern dBi by degrees off its axis, from 0 to 180
 */
public record Antenna(
        @Between(min = 0, max = 80) double peakGainDbi,
        @Between(min = 0.1, max = 1) @Nullable Double efficiency,
        @Folded @Nullable Curve pattern)
        implements Checked {
    private static final double USUAL_EFFICIENCY = 0.6;
    /** What rounding and measuring can put between a pattern's top and the declared peak. */
    private static final double MOST_ABOVE_PEAK_DB = 0.5;
    /** A pattern that stays this far down is relative to its peak, and would pass every mask. */
    private static final double MOST_BELOW_PEAK_DB = 10;

    private static final double LOWEST_GAIN_DBI = -200;

    @Override
    public void check() {
        if (pattern == null) {
            if (!reference().defined()) {
                throw Refusal.invalid("peakGainDbi", "no-reference-pattern");
            }
            return;
        }
        if (pattern.start() != 0 || pattern.end() != 180) {
            throw Refusal.invalid("pattern", "table-gap", 0, 180, pattern.start(), pattern.end());
        }
        if (pattern.highest() > peakGainDbi + MOST_ABOVE_PEAK_DB
                || pattern.highest() < peakGainDbi - MOST_BELOW_PEAK_DB) {
            throw Refusal.invalid("pattern", "pattern-peak", pattern.highest(), peakGainDbi);
        }
        if (pattern.lowest() < LOWEST_GAIN_DBI) {
            throw Refusal.invalid("pattern", "out-of-range", LOWEST_GAIN_DBI, peakGainDbi);
        }
    }

    public Gain gain() {
        if (pattern != null) {
            return new Gain(pattern::at, pattern.points().stream().mapToDouble(Curve.Point::x));
        }
        ReferencePattern reference = reference();
        return new Gain(reference::at, reference.breaks());
    }

    ReferencePattern reference() {
        return ReferencePattern.of(peakGainDbi, requireNonNullElse(efficiency, USUAL_EFFICIENCY));
    }
}
