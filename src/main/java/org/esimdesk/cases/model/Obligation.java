package org.esimdesk.cases.model;

import org.esimdesk.shared.refusal.Provision;

/** What a party can owe, named after the action that meets it. */
public enum Obligation {
    ACKNOWLEDGE(Provision.NO_15_35),
    NAME_CONTACT(Provision.RESOLVES_4_1),
    PROVIDE_INFORMATION(Provision.RESOLVES_4_1),
    CONFIRM_ORDER(Provision.RESOLVES_5_2),
    TAKE_MEASURE(Provision.RESOLVES_4_2),
    COMPLETE_MEASURE(Provision.RESOLVES_4_2),
    CLOSE(Provision.RESOLVES_4_2),
    ADD_PARTY(Provision.RESOLVES_4),
    MESSAGE(Provision.NO_15_42);

    private final Provision provision;

    Obligation(Provision provision) {
        this.provision = provision;
    }

    public Provision provision() {
        return provision;
    }
}
