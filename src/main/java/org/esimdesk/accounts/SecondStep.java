package org.esimdesk.accounts;

import org.esimdesk.accounts.AccountEvent.SecondStepEnrolled;
import org.esimdesk.accounts.AccountEvent.SecondStepRemoved;
import org.esimdesk.accounts.AccountEvent.SecondStepRequired;
import org.esimdesk.accounts.AccountEvent.SecondStepReset;
import org.esimdesk.accounts.AccountEvent.SecondStepWaived;
import org.esimdesk.refusal.Refusal;

/** Whether an account has an authenticator app, and whether a manager requires one. */
enum SecondStep {
    OFF,
    ON,
    /** Required and not set up. Until it is, the account can do nothing else. */
    OWED,
    REQUIRED;

    boolean isOn() {
        return this == ON || this == REQUIRED;
    }

    boolean isRequired() {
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

    void checkOn(boolean expected) {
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
