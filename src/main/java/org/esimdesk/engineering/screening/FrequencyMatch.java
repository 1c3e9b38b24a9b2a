package org.esimdesk.engineering.screening;

/** How a terminal's frequencies agree with a victim's, from the best agreement to the worst. */
public enum FrequencyMatch {
    /** Its log gives a frequency that overlaps. */
    LOGGED(1),
    /** One of its station's emissions overlaps. */
    DECLARED(0.8),
    UNKNOWN(0.15),
    /** Not ruled out, since a measurement may be wrong and a transmitter faulty. */
    ELSEWHERE(0.001);

    private final double weight;

    FrequencyMatch(double weight) {
        this.weight = weight;
    }

    double weight() {
        return weight;
    }
}
