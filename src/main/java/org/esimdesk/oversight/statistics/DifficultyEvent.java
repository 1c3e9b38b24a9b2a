package org.esimdesk.oversight.statistics;

import org.esimdesk.shared.fields.Prose;

/** All that can happen to the record of a difficulty. */
sealed interface DifficultyEvent {
    record Noted(Difficulty.Statement statement) implements DifficultyEvent {}

    record Amended(Difficulty.Statement statement) implements DifficultyEvent {}

    record Withdrawn(@Prose String reason) implements DifficultyEvent {}
}
