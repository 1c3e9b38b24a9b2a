package org.esimdesk.cases;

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

    boolean needsCompletedMeasure() {
        return this == ELIMINATED || this == REDUCED;
    }
}
