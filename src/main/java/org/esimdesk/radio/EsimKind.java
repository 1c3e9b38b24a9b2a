package org.esimdesk.radio;

/** What carries an earth station in motion. */
public enum EsimKind {
    MARITIME,
    AERONAUTICAL,
    LAND
}
