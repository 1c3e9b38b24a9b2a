package org.esimdesk.cases.model;

import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;

/**
 * A duty with all that is needed to tell it, apart from its case.
 *
 * @param joint any one of the parties that owe it meets it for all
 */
public record OwedDuty(Duty duty, Provision provision, boolean joint) {
    public static OwedDuty of(Duty duty, Case it) {
        return new OwedDuty(
                duty,
                it.file().report().noClaimUnder().orElse(duty.action().provision()),
                duty.action() == Obligation.TAKE_MEASURE
                        && it.parties().responding().size() > 1);
    }

    public Phrase what() {
        return duty.action().phrase(joint, duty.subject());
    }
}
