package org.esimdesk.shared.refusal;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;

/** The provisions of Resolution 169 and of the Radio Regulations that the product cites. */
public enum Provision {
    RECOGNIZING_A("recognizing a)"),
    RESOLVES_1("resolves 1"),
    RESOLVES_1_1_1("resolves 1.1.1"),
    RESOLVES_1_1_3("resolves 1.1.3"),
    RESOLVES_1_1_4("resolves 1.1.4"),
    RESOLVES_1_1_5("resolves 1.1.5"),
    RESOLVES_1_1_7("resolves 1.1.7"),
    RESOLVES_1_1_8("resolves 1.1.8"),
    RESOLVES_1_1_9("resolves 1.1.9"),
    RESOLVES_1_2_1("resolves 1.2.1"),
    RESOLVES_1_2_3("resolves 1.2.3"),
    RESOLVES_1_2_6("resolves 1.2.6"),
    RESOLVES_2("resolves 2"),
    RESOLVES_3("resolves 3"),
    RESOLVES_4("resolves 4"),
    RESOLVES_4_1("resolves 4.1"),
    RESOLVES_4_2("resolves 4.2"),
    RESOLVES_5_1("resolves 5.1"),
    RESOLVES_5_2("resolves 5.2"),
    RESOLVES_5_4("resolves 5.4"),
    RESOLVES_7("resolves 7"),
    RESOLVES_8("resolves 8"),
    INSTRUCTS_3("instructs the Director 3"),
    ANNEX_1_A("Annex 1 a)"),
    ANNEX_1_B("Annex 1 b)"),
    ANNEX_2("Annex 2"),
    ANNEX_2_A("Annex 2, Part A"),
    ANNEX_2_B("Annex 2, Part B"),
    ANNEX_2_C("Annex 2, Part C"),
    ANNEX_3_2_1("Annex 3 §2.1"),
    ANNEX_3_2_2("Annex 3 §2.2"),
    ANNEX_3_3_1("Annex 3 §3.1"),
    ANNEX_3_3_2("Annex 3 §3.2"),
    ANNEX_3_3_3("Annex 3 §3.3"),
    ANNEX_3_4("Annex 3 §4"),
    ANNEX_3_5("Annex 3 §5"),
    NO_15_35("No. 15.35"),
    NO_15_42("No. 15.42");

    private final String citation;

    Provision(String citation) {
        this.citation = citation;
    }

    /** The mapper's naming strategy would otherwise look for a constant's name. */
    @JsonCreator
    static Provision cited(String citation) {
        return Arrays.stream(values())
                .filter(any -> any.citation.equals(citation))
                .findFirst()
                .orElseThrow();
    }

    @JsonValue
    public String citation() {
        return citation;
    }
}
