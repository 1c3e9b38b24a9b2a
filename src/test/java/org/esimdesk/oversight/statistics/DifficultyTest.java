package org.esimdesk.oversight.statistics;

import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;

import java.time.LocalDate;
import org.esimdesk.oversight.statistics.DifficultyEvent.Amended;
import org.esimdesk.oversight.statistics.DifficultyEvent.Noted;
import org.esimdesk.oversight.statistics.DifficultyEvent.Withdrawn;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.testing.Given;
import org.esimdesk.testing.Scenario;
import org.junit.jupiter.api.Test;

class DifficultyTest {
    private static final Difficulty.Statement FIRST = on("2026-03-01");

    private final Given<Difficulty, DifficultyEvent> nothing = Given.of(Difficulty.STREAM);
    private final Given<Difficulty, DifficultyEvent> noted = nothing.and(BUREAU, new Noted(FIRST));

    private static Difficulty.Statement on(String day) {
        return new Difficulty.Statement(
                "No logs", Difficulty.DifficultyTopic.TRACING, LocalDate.parse(day), "None were kept.");
    }

    @Test
    void theBureauAloneRecordsOneAndOnlyOnceItHasHappened() {
        nothing.when(BUREAU, new Difficulty.NoteDifficulty(Scenario.ID, FIRST)).thenRecorded(new Noted(FIRST));
        nothing.when(DENMARK, new Difficulty.NoteDifficulty(Scenario.ID, FIRST))
                .thenRefused(Refusal.Kind.FORBIDDEN, "bureaus-own-report");
        nothing.when(BUREAU, new Difficulty.NoteDifficulty(Scenario.ID, on("2026-04-01")))
                .thenRefused(Refusal.Kind.INVALID, "in-the-future");
    }

    @Test
    void itCanBeAmendedUntilItIsWithdrawn() {
        Difficulty.Amend amend = new Difficulty.Amend(on("2026-03-02"));

        noted.when(BUREAU, amend).thenRecorded(new Amended(amend.statement()));
        noted.when(BUREAU, new Difficulty.Amend(FIRST)).thenRefused(Refusal.Kind.INVALID, "nothing-changed");
        noted.and(BUREAU, new Withdrawn("Twice"))
                .when(BUREAU, amend)
                .thenRefused(Refusal.Kind.CONFLICT, "wrong-status");
    }
}
