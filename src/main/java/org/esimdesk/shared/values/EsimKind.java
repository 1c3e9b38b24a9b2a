package org.esimdesk.shared.values;

/** What carries an earth station in motion. */
public enum EsimKind {
    MARITIME,
    AERONAUTICAL,
    LAND
}
