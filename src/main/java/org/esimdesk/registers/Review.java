package org.esimdesk.registers;

/** What a party that has got accounts says of something that was recorded for it. */
public enum Review {
    CONFIRMED,
    DISOWNED
}
