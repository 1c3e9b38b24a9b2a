package org.esimdesk.cases;

/** The state of a case. */
public enum Stage {
    REPORTED,
    COOPERATION,
    MITIGATION,
    VERIFICATION,
    CLOSED
}
