package org.esimdesk.registers.filings;

import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/**
 * What the notifying administration commits to with a filing.
 *
 * @param commitsToPfdLimits for an aircraft, in case the Bureau cannot examine pfd (resolves 7)
 */
record Commitments(boolean commitsToConform, boolean commitsToResolves4, boolean commitsToPfdLimits) {
    void checkBoth() {
        if (!commitsToConform) {
            throw Refusal.invalid("commitsToConform", "commitment-missing").under(Provision.RESOLVES_1_1_4);
        }
        if (!commitsToResolves4) {
            throw Refusal.invalid("commitsToResolves4", "commitment-missing").under(Provision.RESOLVES_1_2_6);
        }
    }
}
