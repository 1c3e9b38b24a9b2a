package org.esimdesk.engineering.tracks.report;

/** What to do with dates that are 1,024 weeks early, as an old GPS receiver writes them once its week counter overflows. */
public enum WeekRollover {
    CORRECT,
    KEEP
}
