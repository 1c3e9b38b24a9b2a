package org.esimdesk.cases.model;

/** How a case ended. */
public enum CaseOutcome {
    ELIMINATED,
    REDUCED,
    WITHDRAWN,
    CEASED,
    NOT_ESIM,
    NO_PROTECTION,
    DUPLICATE,
    LAPSED;

    public boolean needsCompletedMeasure() {
        return this == ELIMINATED || this == REDUCED;
    }
}
