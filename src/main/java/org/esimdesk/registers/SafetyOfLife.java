package org.esimdesk.registers;

import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/** Whether a terminal is to be relied on for safety of life, which resolves 2 forbids. It is asked for and never stored, since a "yes" is refused. */
public record SafetyOfLife(boolean safetyOfLife) implements Checked {
    @Override
    public void check() {
        if (safetyOfLife) {
            throw Refusal.invalid("safetyOfLife", "safety-of-life").under(Provision.RESOLVES_2);
        }
    }
}
