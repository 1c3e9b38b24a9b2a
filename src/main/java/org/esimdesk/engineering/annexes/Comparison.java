package org.esimdesk.engineering.annexes;

import java.util.Optional;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.jspecify.annotations.Nullable;

/**
 * A value against its limit, to hundredths.
 *
 * @param margin the limit less the value; negative exactly when the limit is exceeded, however slightly
 */
public record Comparison(
        Provision provision,
        Quantity quantity,
        double limit,
        double value,
        double margin,
        @Nullable Double worstAngleDeg,
        @Nullable Double worstFrequencyMhz) {
    /** What rounding in the arithmetic may take from a margin of zero. */
    static final double ROUNDING = 1e-9;

    static Comparison of(Provision provision, Quantity quantity, double limit, double value) {
        return new Comparison(
                provision, quantity, hundredths(limit), hundredths(value), margin(limit - value), null, null);
    }

    public static boolean fits(double margin) {
        return margin >= -ROUNDING;
    }

    public static double margin(double exact) {
        return fits(exact) ? hundredths(exact) : Math.min(-0.01, hundredths(exact));
    }

    public static double hundredths(double value) {
        return Math.round(value * 100) / 100.0;
    }

    Comparison atAngle(double degrees) {
        return new Comparison(provision, quantity, limit, value, margin, hundredths(degrees), null);
    }

    Comparison atFrequency(double megahertz) {
        return new Comparison(provision, quantity, limit, value, margin, null, megahertz);
    }

    public boolean met() {
        return margin >= 0;
    }

    /** Where its worst point is, if it has one. */
    public Optional<Phrase> where() {
        if (worstAngleDeg != null) {
            return Optional.of(Phrase.of("checks.at-angle", worstAngleDeg));
        }
        return Optional.ofNullable(worstFrequencyMhz).map(megahertz -> Phrase.of("checks.at-frequency", megahertz));
    }
}
