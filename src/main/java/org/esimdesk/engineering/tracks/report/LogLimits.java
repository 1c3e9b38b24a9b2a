package org.esimdesk.engineering.tracks.report;

/** The limits of a position log, beyond those of any file. */
public final class LogLimits {

    public static final int ROWS = 100_000_000;
    public static final int TERMINALS = 100_000;
    public static final int NAME_CHARACTERS = 100;

    /** So many of the rows set aside are in the report; the log itself gives them all. */
    public static final int LISTED_ROWS = 1_000;

    public static final int PREVIEW_ROWS = 2_000;

    /** So many of the first rows are shown, as written and as read. */
    public static final int SHOWN_ROWS = 5;

    private LogLimits() {}
}
