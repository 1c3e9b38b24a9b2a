package org.esimdesk.registers.filings;

/** What the Bureau finds of a filing. */
public enum Finding {
    FAVOURABLE,
    /** The Bureau could not examine pfd, and the notifying administration has committed to the limits (resolves 8). */
    QUALIFIED_FAVOURABLE,
    UNFAVOURABLE
}
