package org.esimdesk.cases.report;

import java.time.Instant;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.fields.Labelled;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** One time at which the interference was observed: item s. */
public record Observation(Instant from, @Nullable Instant until) implements Checked, Labelled {
    @Override
    public void check() {
        if (end().isBefore(from)) {
            throw Refusal.invalid("until", "ends-before-start");
        }
    }

    public Instant end() {
        return until == null ? from : until;
    }

    @Override
    public Object label() {
        return until == null ? from : Phrase.of("cases.period", from, until);
    }
}
