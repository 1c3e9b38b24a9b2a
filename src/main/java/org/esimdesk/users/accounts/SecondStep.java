package org.esimdesk.users.accounts;

import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.AccountEvent.SecondStepEnrolled;
import org.esimdesk.users.accounts.AccountEvent.SecondStepRemoved;
import org.esimdesk.users.accounts.AccountEvent.SecondStepRequired;
import org.esimdesk.users.accounts.AccountEvent.SecondStepReset;
import org.esimdesk.users.accounts.AccountEvent.SecondStepWaived;

/** Whether an account has an authenticator app, and whether a manager requires one. */
public enum SecondStep {
    OFF,
    ON,
    /** Required and not set up. Until it is, the account can do nothing else. */
    OWED,
    REQUIRED;

    public boolean isOn() {
        return this == ON || this == REQUIRED;
    }

    public boolean isRequired() {
        return this == OWED || this == REQUIRED;
    }

    SecondStep after(AccountEvent event) {
        boolean on = event instanceof SecondStepEnrolled
                || (isOn() && !(event instanceof SecondStepRemoved || event instanceof SecondStepReset));
        if (event instanceof SecondStepRequired || (isRequired() && !(event instanceof SecondStepWaived))) {
            return on ? REQUIRED : OWED;
        }
        return on ? ON : OFF;
    }

    public void checkOn(boolean expected) {
        if (isOn() != expected) {
            throw Refusal.conflict("second-step-is", this);
        }
    }

    void checkRequired(boolean expected) {
        if (isRequired() != expected) {
            throw Refusal.conflict("second-step-is", this);
        }
    }
}
