package org.esimdesk.engineering.screening;

/** What would have allowed an episode. */
public enum Need {
    AUTHORIZATION,
    AGREEMENT,
    /** Where the administration has licensed fixed or mobile services in the band. */
    AGREEMENT_IF_LICENSED,
    AGREEMENT_OR_LESS_POWER,
    ORDER_TO_ENABLE,
    /** Advice only. */
    COORDINATION,
    NOTHING
}
