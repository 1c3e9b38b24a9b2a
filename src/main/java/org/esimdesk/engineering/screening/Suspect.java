package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A terminal that could be the cause, and why it ranks where it does.
 *
 * @param candidate its place in the list that was ranked
 * @param score from 0 to 1; it orders the suspects of one report, and is no probability
 * @param periods how it agrees with each observed period, in the report's order
 * @param best the moment at which it fits best
 * @param inSightPercent of the hours around those periods; the lower, the more it says that it was in sight in them
 */
public record Suspect(
        int rank,
        int candidate,
        String terminal,
        double score,
        List<PeriodFit> periods,
        BestMoment best,
        int inSightPercent) {
    public enum PeriodFit {
        /** At some time in it the terminal was above the victim's radio horizon, and may have been transmitting. */
        IN_SIGHT,
        BEYOND_THE_HORIZON,
        /** Its transmitter was off, or its satellite out of view. */
        NOT_TRANSMITTING,
        /** Its log has no position then. */
        NOT_COVERED
    }

    /** @param bearingOffDeg between the victim's bearing and the terminal; null if the victim gave none */
    public record BestMoment(
            Instant time,
            double latitude,
            double longitude,
            double distanceKm,
            boolean lineOfSight,
            FrequencyMatch frequency,
            @Nullable Double bearingOffDeg) {}

    public int count(PeriodFit fit) {
        return Collections.frequency(periods, fit);
    }

    /** The values above as sentences. */
    public List<Phrase> reasons() {
        List<Phrase> reasons = new ArrayList<>();
        reasons.add(Phrase.of(
                best.lineOfSight ? "suspect.in-sight" : "suspect.beyond-the-horizon", best.distanceKm, best.time));
        reasons.add(Phrase.of("suspect.frequency", best.frequency));
        if (best.bearingOffDeg != null) {
            reasons.add(Phrase.of("suspect.bearing", best.bearingOffDeg));
        }
        for (PeriodFit fit : PeriodFit.values()) {
            if (count(fit) > 0) {
                reasons.add(Phrase.of("suspect.periods", fit, count(fit), periods.size()));
            }
        }
        reasons.add(Phrase.of("suspect.around", inSightPercent));
        return reasons;
    }
}
