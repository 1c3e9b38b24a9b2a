package org.esimdesk.engineering.tracks.report;

/** How to read 35,000 where the coordinates do not show it. */
public enum DecimalSign {
    POINT,
    COMMA
}
