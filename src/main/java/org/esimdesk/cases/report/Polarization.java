package org.esimdesk.cases.report;

public enum Polarization {
    HORIZONTAL,
    VERTICAL,
    RIGHT_HAND_CIRCULAR,
    LEFT_HAND_CIRCULAR,
    OTHER
}
