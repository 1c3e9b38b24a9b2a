package org.esimdesk.cases.model;

import static java.util.Objects.requireNonNullElse;

import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.jspecify.annotations.Nullable;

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

    /** @param subject the request or measure that it is about */
    public Phrase phrase(boolean joint, @Nullable String subject) {
        return Phrase.of("duty." + Names.kebab(this) + (joint ? ".jointly" : ""), requireNonNullElse(subject, ""));
    }
}
