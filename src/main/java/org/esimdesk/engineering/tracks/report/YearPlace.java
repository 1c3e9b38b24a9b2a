package org.esimdesk.engineering.tracks.report;

/** How to read 26/03/14, whose year has two digits. */
public enum YearPlace {
    FIRST,
    LAST
}
