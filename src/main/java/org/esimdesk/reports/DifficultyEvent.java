package org.esimdesk.reports;

import org.esimdesk.fields.Prose;

/** All that can happen to the record of a difficulty. */
sealed interface DifficultyEvent {
    record Noted(Difficulty.Statement statement) implements DifficultyEvent {}

    record Amended(Difficulty.Statement statement) implements DifficultyEvent {}

    record Withdrawn(@Prose String reason) implements DifficultyEvent {}
}
