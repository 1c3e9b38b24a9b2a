package org.esimdesk.cases.model;

public enum MeasureKind {
    DISABLE_TRANSMISSION,
    REDUCE_POWER,
    CHANGE_FREQUENCY,
    EXCLUSION_ZONE,
    CORRECT_POINTING,
    SUSPEND_AUTHORIZATION,
    OTHER
}
