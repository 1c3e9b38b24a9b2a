package org.esimdesk.registers.filings;

import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** What the notifying administration declares of an ESIM type. A draft may leave any of it open. */
record Declarations(
        @Nullable String pointingTechnique,
        @Between(max = 10) @Nullable Double pointingAccuracyDeg,
        boolean monitoredByNcmc,
        boolean obeysEnable,
        boolean obeysDisable,
        boolean meetsOutOfBandMask,
        boolean noSafetyOfLife) {
    /** Out-of-band power is only recommended (Annex 3 §4), so it bars no submission. */
    void checkComplete() {
        if (pointingTechnique == null || pointingAccuracyDeg == null) {
            throw Refusal.conflict("declare-pointing").under(Provision.RESOLVES_5_1);
        }
        if (!monitoredByNcmc || !obeysEnable || !obeysDisable) {
            throw Refusal.conflict("declare-ncmc").under(Provision.RESOLVES_5_2);
        }
        if (!noSafetyOfLife) {
            throw Refusal.conflict("declare-no-safety-of-life").under(Provision.RESOLVES_2);
        }
    }
}
