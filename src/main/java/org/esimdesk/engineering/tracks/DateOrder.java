package org.esimdesk.engineering.tracks;

/** How to read 07/09/2021. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
