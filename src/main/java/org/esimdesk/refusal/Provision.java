package org.esimdesk.refusal;

import com.fasterxml.jackson.annotation.JsonValue;

/** The provisions of Resolution 169 and of the Radio Regulations that the product cites. */
public enum Provision {
    RECOGNIZING_A("recognizing a)"),
    RECOGNIZING_D("recognizing d)"),
    RECOGNIZING_C("recognizing c)"),
    RESOLVES_1("resolves 1"),
    RESOLVES_1_1_8("resolves 1.1.8"),
    RESOLVES_1_1_9("resolves 1.1.9"),
    RESOLVES_1_2_1("resolves 1.2.1"),
    RESOLVES_2("resolves 2"),
    RESOLVES_3("resolves 3"),
    RESOLVES_4("resolves 4"),
    RESOLVES_4_1("resolves 4.1"),
    RESOLVES_4_2("resolves 4.2"),
    RESOLVES_5_2("resolves 5.2"),
    RESOLVES_5_4("resolves 5.4"),
    NO_11_42("No. 11.42"),
    NO_15_35("No. 15.35"),
    NO_15_41("No. 15.41"),
    NO_15_42("No. 15.42");

    private final String citation;

    Provision(String citation) {
        this.citation = citation;
    }

    @JsonValue
    public String citation() {
        return citation;
    }
}
