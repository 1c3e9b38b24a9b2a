package org.esimdesk.engineering.annexes;

import java.util.stream.DoubleStream;
import org.esimdesk.shared.refusal.Provision;

/** The limits of Annex 3, Part II, on power flux-density at the ground. Each range of angles includes its upper end. */
public enum PfdMask {
    /** §3.1: above 3 km. */
    HIGH(14e6, Provision.ANNEX_3_3_1, Quantity.PFD_HIGH),
    /** §3.2: up to 3 km. */
    LOW(1e6, Provision.ANNEX_3_3_2, Quantity.PFD_LOW);

    public static final double BOUNDARY_KM = 3;

    private final double referenceHz;
    private final Provision provision;
    private final Quantity quantity;

    PfdMask(double referenceHz, Provision provision, Quantity quantity) {
        this.referenceHz = referenceHz;
        this.provision = provision;
        this.quantity = quantity;
    }

    public static PfdMask at(double altitudeKm) {
        return altitudeKm > BOUNDARY_KM ? HIGH : LOW;
    }

    public double referenceHz() {
        return referenceHz;
    }

    public Provision provision() {
        return provision;
    }

    public Quantity quantity() {
        return quantity;
    }

    public double limit(double arrivalDeg) {
        return this == HIGH ? high(arrivalDeg, Math.log10(arrivalDeg)) : low(arrivalDeg, Math.log10(arrivalDeg));
    }

    public DoubleStream breaks() {
        return this == HIGH ? DoubleStream.of(0.01, 0.3, 1, 2, 8) : DoubleStream.of(0.01, 0.3, 1, 12.4);
    }

    private static double high(double angle, double log) {
        if (angle <= 0.3) {
            return angle <= 0.01 ? -124.7 : -120.9 + 1.9 * log;
        }
        if (angle <= 2) {
            return -116.2 + (angle <= 1 ? 11 : 18) * log;
        }
        return angle <= 8 ? -117.9 + 23.7 * log : -96.5;
    }

    private static double low(double angle, double log) {
        if (angle <= 0.3) {
            return angle <= 0.01 ? -136.2 : -132.4 + 1.9 * log;
        }
        return angle <= 12.4 ? -127.7 + (angle <= 1 ? 11 : 18) * log : -108;
    }
}
